//! `generate`: the manual pages and shell completions, for the packages.

use std::fs;
use std::path::PathBuf;

use anyhow::Context;
use clap_complete::Shell;

#[derive(clap::Args)]
pub struct Args {
    /// A directory that is laid out like /usr/share
    share: PathBuf,
}

pub fn run(args: Args, mut command: clap::Command) -> anyhow::Result<()> {
    let directory = |path: &str| {
        let path = args.share.join(path);
        fs::create_dir_all(&path).with_context(|| format!("cannot create {}", path.display())).map(|()| path)
    };
    clap_mangen::generate_to(command.clone(), directory("man/man1")?)?;
    for (shell, folder, file) in [
        (Shell::Bash, "bash-completion/completions", "fanetscope"),
        (Shell::Zsh, "zsh/site-functions", "_fanetscope"),
        (Shell::Fish, "fish/vendor_completions.d", "fanetscope.fish"),
    ] {
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut command, "fanetscope", &mut script);
        fs::write(directory(folder)?.join(file), script)?;
    }
    Ok(())
}
