//! Straightens lists that were laid out for print: blocks side by side, and repeated headings.

use crate::formats::table::{Row, simplified};

/// Leaves out repeated headings, and puts the cells after them in the order of the first.
pub(super) fn follow_headings(headings: &Row, rows: Vec<Row>) -> Vec<Row> {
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
        let surplus = row.cells.iter().skip(moved.len()).cloned();
        Some(Row { line: row.line, cells: moved.iter().map(cell).chain(surplus).collect() })
    });
    straight.collect()
}

/// The headings and rows of blocks that stand side by side under the same headings, as one table.
pub(super) fn stack_blocks(headings: &Row, rows: &[Row]) -> Option<(Row, Vec<Row>)> {
    let titled: Vec<(usize, String)> = headings
        .cells
        .iter()
        .map(|cell| simplified(&cell.text))
        .enumerate()
        .filter(|(_, title)| !title.is_empty())
        .collect();
    let (_, first) = titled.first()?;
    let width = 1 + titled.iter().skip(1).position(|(_, title)| title == first)?;
    let is_like_first = |block: &[(usize, String)]| {
        let shape = |block: &[(usize, String)]| {
            Vec::from_iter(block.iter().map(|(column, title)| (column - block[0].0, title.clone())))
        };
        shape(block) == shape(&titled[..width])
    };
    if width < 2 || !titled.chunks(width).all(is_like_first) {
        return None;
    }
    let starts: Vec<usize> = titled.chunks(width).map(|block| block[0].0).chain([usize::MAX]).collect();
    let cut = |row: &Row, block: &[usize]| Row {
        line: row.line,
        cells: row.cells.iter().take(block[1]).skip(block[0]).cloned().collect(),
    };
    let stacked = starts.windows(2).flat_map(|block| rows.iter().map(move |row| cut(row, block)));
    Some((cut(headings, &starts), stacked.filter(|row| row.filled() > 0).collect()))
}
