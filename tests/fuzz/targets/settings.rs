//! The settings, with the source names in them. Whatever is recovered must save and load again.
#![no_main]

use fanetscope::runtime::Settings;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (folder, again) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("settings.json"), bytes).unwrap();
    let (settings, _) = Settings::load(folder.path());
    settings.source_specs();
    // Those of a newer release are never written.
    if settings.save(again.path()).is_ok() {
        assert_eq!(Settings::load(again.path()).1, None);
    }
});
