//! The preview of a pilot list, in which columns can be reassigned.

use std::sync::Arc;

use egui::{ComboBox, Grid, Label, RichText, ScrollArea, Ui};

use super::{Desk, Dialog, Shared, controls, warning_list};
use crate::field::{Edit, Role, Row};
use crate::formats::roster::{Field, Sheet};
use crate::formats::text::{FormatError, Parsed};
use crate::model::roster::Roster;
use crate::ui::widgets;

const PREVIEW_ROWS: usize = 6;
const COLUMN_WIDTH: f32 = 140.0;

pub struct RosterImport {
    sheet: Sheet,
    parsed: Result<Parsed<Roster>, FormatError>,
    remove_others: bool,
}

impl RosterImport {
    pub fn new(sheet: Sheet) -> Self {
        Self { parsed: sheet.roster(), sheet, remove_others: false }
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        widgets::hint(ui, "Check what each column holds");
        let before = self.sheet.fields.clone();
        ScrollArea::horizontal().id_salt("columns").show(ui, |ui| table(ui, &mut self.sheet));
        if self.sheet.fields != before {
            self.parsed = self.sheet.roster();
        }
        ui.separator();
        let Parsed { data: roster, warnings } = match &self.parsed {
            Ok(parsed) => parsed,
            Err(error) => {
                controls::caution(ui, error.to_string());
                return !ui.button("Cancel").clicked();
            }
        };
        let paired = roster.pilots.iter().filter(|pilot| !pilot.devices.is_empty()).count();
        let pilots = controls::counted(roster.pilots.len(), "pilot");
        controls::heading(ui, format!("{pilots}, {paired} with a device"));
        warning_list(ui, warnings);
        let others = app.day.competition().list().not_in(roster).count();
        if others > 0 {
            ui.checkbox(
                &mut self.remove_others,
                format!("Remove the {} not in this file", controls::counted(others, "listed pilot")),
            );
        }
        let (import, cancel) = ui
            .horizontal(|ui| {
                (
                    widgets::primary(ui, !roster.pilots.is_empty(), &format!("Import {pilots}")).clicked(),
                    ui.button("Cancel").clicked(),
                )
            })
            .inner;
        if import {
            let may_be_pilot = |row: &Arc<Row>| matches!(row.role, Role::Unlisted | Role::Bystander);
            let can_pair = paired < roster.pilots.len() && app.view.rows.iter().any(may_be_pilot);
            app.edit(Edit::Import { roster: roster.clone(), remove_others: self.remove_others });
            if can_pair {
                desk.queue(Dialog::Pairing(Default::default()));
            }
        }
        !import && !cancel
    }
}

fn table(ui: &mut Ui, sheet: &mut Sheet) {
    let is_used = |column: &usize| {
        sheet.fields[*column] != Field::Ignored || sheet.rows.iter().any(|row| !row.text(*column).is_empty())
    };
    let columns: Vec<usize> = (0..sheet.fields.len()).filter(is_used).collect();
    Grid::new("preview")
        .striped(true)
        .min_row_height(20.0)
        .min_col_width(COLUMN_WIDTH)
        .max_col_width(COLUMN_WIDTH)
        .show(ui, |ui| {
            for column in &columns {
                let chooser = ComboBox::from_id_salt(column)
                    .width(COLUMN_WIDTH)
                    .height(420.0)
                    .selected_text(sheet.fields[*column].label())
                    .show_ui(ui, |ui| {
                        for field in Field::ALL {
                            if ui.selectable_label(sheet.fields[*column] == field, field.label()).clicked() {
                                sheet.assign(*column, field);
                            }
                        }
                    });
                chooser.response.accessible_name(format!("Column {}", column + 1));
            }
            ui.end_row();
            for (index, row) in sheet.headings.iter().chain(sheet.rows.iter().take(PREVIEW_ROWS)).enumerate()
            {
                for column in &columns {
                    let text = RichText::new(row.text(*column));
                    let is_heading = index == 0 && sheet.headings.is_some();
                    ui.add_enabled(
                        sheet.fields[*column] != Field::Ignored,
                        Label::new(if is_heading { text.strong() } else { text }).truncate(),
                    );
                }
                ui.end_row();
            }
        });
}
