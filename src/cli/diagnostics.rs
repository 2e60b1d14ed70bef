use std::path::PathBuf;

use super::Common;
use crate::runtime::diagnostics;

#[derive(clap::Args)]
pub struct Args {
    /// Where to write; - is standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    diagnostics::save(&args.out, &common.data_dir()?, &common.settings()?, None)
}
