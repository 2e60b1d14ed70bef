//! Imports run one way, as docs/architecture.md says.

use std::path::{Path, PathBuf};

/// A module may name only those of the rows above it, and those before it in its own row.
const ROWS: [&[&str]; 7] = [
    &["fanet", "geo", "model"],
    &["formats"],
    &["journal", "tiles", "land"],
    &["link"],
    &["field", "engine", "words"],
    &["sim", "runtime"],
    &["ui", "cli"],
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] })
        .filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
        .collect()
}

/// The top modules that a file names: by `crate::`, in braces after it, or by climbing out with `super::`.
fn named(text: &str, depth: usize) -> Vec<String> {
    let code: String =
        text.lines().map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>().join(" ");
    let starts = ["crate::".to_owned(), "super::".repeat(depth)];
    let after = starts.iter().flat_map(|start| {
        code.match_indices(start.as_str()).map(|(index, start)| &code[index + start.len()..])
    });
    let word = |text: &str| {
        text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap().to_owned()
    };
    after
        .flat_map(|rest| match rest.strip_prefix('{') {
            Some(list) => list.split(';').next().unwrap().split(',').map(word).collect(),
            None => vec![word(rest)],
        })
        .collect()
}

fn backward(module: &str, text: &str, depth: usize) -> Vec<String> {
    let order = ROWS.concat();
    let place =
        order.iter().position(|known| *known == module).unwrap_or_else(|| panic!("{module} is in no row"));
    named(text, depth).into_iter().filter(|name| order[place + 1..].contains(&name.as_str())).collect()
}

#[test]
fn no_module_imports_from_below() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut faults = Vec::new();
    for file in files(&src) {
        let parts: Vec<&str> =
            file.strip_prefix(&src).unwrap().iter().map(|part| part.to_str().unwrap()).collect();
        if let [module, .., name] = parts[..] {
            let depth = parts.len() - usize::from(name == "mod.rs");
            faults.extend(
                backward(module, &std::fs::read_to_string(&file).unwrap(), depth)
                    .into_iter()
                    .map(|name| format!("{} names {name}", file.display())),
            );
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_check_sees_every_spelling_of_a_backward_import() {
    for text in [
        "use crate::engine::Engine;",
        "use crate::{model::Time,\n engine};",
        "let x = super::super::engine::f();",
    ] {
        assert_eq!(backward("field", text, 2), ["engine"], "{text}");
    }
    assert_eq!(backward("field", "use crate::link::x; // crate::ui", 2), [""; 0]);
}

#[test]
fn the_architecture_page_lists_the_modules_in_this_order() {
    let page =
        std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/architecture.md")).unwrap();
    let table = page.split("## Modules").nth(1).unwrap().split("\n## ").next().unwrap();
    let listed: Vec<&str> =
        table.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    assert_eq!(listed, ROWS.concat());
}
