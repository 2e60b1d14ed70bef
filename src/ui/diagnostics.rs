//! "Save diagnostics…".

use super::Shared;
use crate::runtime::diagnostics;

pub fn ask_where_to_save(app: &mut Shared) {
    let (data_dir, settings) = (app.data_dir.clone(), app.settings.clone());
    let graphics = app.gpu.as_ref().map(|gpu| {
        let adapter = gpu.adapter.get_info();
        format!(
            "{} on {:?}, driver {} {}",
            adapter.name, adapter.backend, adapter.driver, adapter.driver_info
        )
    });
    app.save_as("diagnostics.txt", move |path| {
        diagnostics::save(path, &data_dir, &settings, graphics.as_deref())
    });
}
