//! The computer that this runs on.

use std::env::consts::{ARCH, OS};
use std::process::Command;

pub fn describe() -> String {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{OS} on {ARCH}, {cores} cores, {}", release().as_deref().unwrap_or("unknown release").trim())
}

fn release() -> Option<String> {
    let ask = |program, args: &[&str]| {
        Some(String::from_utf8_lossy(&Command::new(program).args(args).output().ok()?.stdout).into_owned())
    };
    match OS {
        "windows" => ask("cmd", &["/c", "ver"]),
        "macos" => ask("sw_vers", &["-productVersion"]),
        _ => {
            let text = std::fs::read_to_string("/etc/os-release").ok()?;
            Some(
                text.lines().find_map(|line| line.strip_prefix("PRETTY_NAME="))?.trim_matches('"').to_owned(),
            )
        }
    }
}

pub fn user_names() -> impl Iterator<Item = String> {
    let home = std::env::home_dir().and_then(|home| Some(home.file_name()?.to_string_lossy().into_owned()));
    ["USER", "USERNAME", "LOGNAME"].into_iter().filter_map(|name| std::env::var(name).ok()).chain(home)
}
