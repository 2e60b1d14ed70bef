//! One reader or writer for each file format. Readers return data plus warnings with line numbers.

pub mod text;
