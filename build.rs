//! Tells the tests whether the reference data lies beside the checkout, so that those which need it show as
//! ignored without it.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(reference_data)");
    println!("cargo::rerun-if-changed=build.rs");
    // The catalogue is checked against the code while that compiles.
    println!("cargo::rerun-if-changed=assets/i18n");
    // A path that is missing would rerun this on every build.
    let index = std::path::Path::new("../shared/README.md");
    if index.exists() {
        println!("cargo::rerun-if-changed={}", index.display());
        println!("cargo::rustc-cfg=reference_data");
    }
}
