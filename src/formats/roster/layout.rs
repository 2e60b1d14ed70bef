//! Straightens lists that were laid out for print: blocks side by side, and repeated headings.

use super::{Field, headings};
use crate::formats::table::{Row, simplified};

/// Afterwards each row is one pilot, with the cells under their headings.
pub(super) fn straighten(headings: &mut Row, rows: Vec<Row>) -> Vec<Row> {
    let rows = stack_blocks(headings, rows);
    let titles: Vec<String> = headings.cells.iter().map(|cell| cell.text.to_lowercase()).collect();
    let is_title = |text: &str| text.is_empty() || titles.contains(&text.to_lowercase());
    // Where each column's cells stand since the headings were last repeated in another order.
    let mut moved: Option<Vec<Option<usize>>> = None;
    let straight = rows.into_iter().filter_map(|row| {
        if row.filled() == headings.filled() && row.cells.iter().all(|cell| is_title(&cell.text)) {
            let is_at = |column: usize, title: &str| row.text(column).to_lowercase() == title;
            let is_same = titles.iter().enumerate().all(|(column, title)| is_at(column, title));
            let find = |title: &String| (0..row.cells.len()).find(|column| is_at(*column, title));
            moved = (!is_same).then(|| titles.iter().map(find).collect());
            return None;
        }
        let Some(moved) = &moved else { return Some(row) };
        let cell =
            |from: &Option<usize>| from.and_then(|from| row.cells.get(from)).cloned().unwrap_or_default();
        Some(Row { line: row.line, cells: moved.iter().map(cell).collect() })
    });
    straight.collect()
}

/// A second block shows by repeating the first two headings.
fn stack_blocks(headings: &mut Row, rows: Vec<Row>) -> Vec<Row> {
    let first = headings.cells.iter().position(|cell| !cell.text.is_empty()).unwrap_or(0);
    let pair = |column: usize| [column, column + 1].map(|column| simplified(headings.text(column)));
    let names_pilot =
        |heading: &String| headings::field_of(heading).is_some_and(|(field, _)| field != Field::Device);
    let mut starts: Vec<usize> =
        (first..headings.cells.len()).filter(|column| pair(*column) == pair(first)).collect();
    if starts.len() < 2 || !pair(first).iter().any(names_pilot) {
        return rows;
    }
    starts.push(usize::MAX);
    let cut = |row: &Row, block: &[usize]| Row {
        line: row.line,
        cells: row.cells.iter().take(block[1]).skip(block[0]).cloned().collect(),
    };
    *headings = cut(headings, &starts);
    let stacked = starts.windows(2).flat_map(|block| rows.iter().map(move |row| cut(row, block)));
    stacked.filter(|row| row.filled() > 0).collect()
}
