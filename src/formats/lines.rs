//! Cuts a stream of bytes into lines, with bounded memory.

/// The longest line of any dialect has under 600 characters.
pub const MAX_LINE_BYTES: usize = 4096;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RawLine {
    /// UTF-8 where the bytes are valid UTF-8, else Latin-1. Of an overlong line, only its end.
    pub text: String,
    pub overlong: bool,
}

/// Takes LF, CR and CR LF as line ends.
#[derive(Debug, Default)]
pub struct LineSplitter {
    pending: Vec<u8>,
    overlong: bool,
    after_cr: bool,
}

impl LineSplitter {
    pub fn feed(&mut self, bytes: &[u8], mut each: impl FnMut(RawLine)) {
        for piece in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
            let ends_crlf = self.after_cr && piece == b"\n";
            self.after_cr = piece.ends_with(b"\r");
            match piece {
                _ if ends_crlf => {}
                [text @ .., b'\n' | b'\r'] => {
                    self.extend(text);
                    each(self.take());
                }
                unfinished => self.extend(unfinished),
            }
        }
    }

    /// A last line that has no line end.
    pub fn finish(&mut self) -> Option<RawLine> {
        (!self.pending.is_empty()).then(|| self.take())
    }

    fn extend(&mut self, bytes: &[u8]) {
        self.pending.extend(bytes);
        // A frame can follow any amount of noise, so the end is the part to keep.
        if self.pending.len() > MAX_LINE_BYTES {
            self.pending.drain(..self.pending.len() - MAX_LINE_BYTES / 4);
            self.overlong = true;
        }
    }

    fn take(&mut self) -> RawLine {
        let text = match std::str::from_utf8(&self.pending) {
            Ok(text) => text.to_owned(),
            Err(_) => self.pending.iter().copied().map(char::from).collect(),
        };
        self.pending.clear();
        RawLine { text, overlong: std::mem::take(&mut self.overlong) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_do_not_depend_on_how_the_bytes_arrive() {
        let input = b"one\r\ntwo\r\xE9\n\nlast";
        for size in 1..input.len() {
            let (mut splitter, mut lines) = (LineSplitter::default(), Vec::new());
            input.chunks(size).for_each(|chunk| splitter.feed(chunk, |line| lines.push(line.text)));
            lines.extend(splitter.finish().map(|line| line.text));
            assert_eq!(lines, ["one", "two", "é", "", "last"]);
        }
    }

    #[test]
    fn an_overlong_line_keeps_its_end() {
        let (mut splitter, mut lines) = (LineSplitter::default(), Vec::new());
        splitter.feed(&[b'x'; 100_000], |line| lines.push(line));
        splitter.feed(b"#FNF\nnext\n", |line| lines.push(line));
        assert!(
            lines[0].overlong && lines[0].text.ends_with("x#FNF") && lines[0].text.len() <= MAX_LINE_BYTES
        );
        assert_eq!(lines[1], RawLine { text: "next".into(), overlong: false });
    }
}
