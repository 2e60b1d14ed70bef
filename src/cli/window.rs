//! The program with no command.

use std::path::PathBuf;

use super::Common;

#[derive(clap::Args)]
pub struct Args {
    /// Files to open: captures, days, tracks, tasks, pilot lists, airspace, maps
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Open on a simulated day. Nothing is transmitted or saved
    #[arg(long)]
    demo: bool,
}

#[cfg(feature = "gui")]
pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    // A mistyped command must not open a window.
    if let Some(missing) = args.files.iter().find(|file| !file.exists()) {
        super::wrong_usage(&format!("{} is neither a file nor a command", missing.display()));
    }
    let data_dir = common.data_dir()?;
    let (stored, problem) = crate::runtime::Settings::load(&data_dir);
    let mut settings = common.apply_flags(stored);
    (settings.team.is_visitor, settings.team.awaits_pilots) = (false, common.roster.is_some());
    crate::ui::open_window(crate::ui::Launch {
        data_dir,
        settings,
        offline: common.offline,
        demo: args.demo,
        receivers: common.sources.clone(),
        setup: common.setup(),
        files: [args.files, common.airspace.clone()].concat(),
        notes: problem.into_iter().collect(),
    })
}

#[cfg(not(feature = "gui"))]
pub fn run(_: Args, _: &Common) -> anyhow::Result<()> {
    anyhow::bail!(
        "this is the headless build, which has no window: name a command, such as listen (see --help)"
    )
}
