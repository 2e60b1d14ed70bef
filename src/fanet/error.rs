/// Why bytes are no frame, or why a value cannot go on the air.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes end before the named field does.
    #[error("the frame ends before its {0}")]
    Truncated(&'static str),
    /// The frame has this many bytes, more than one LoRa packet holds.
    #[error("the frame has {0} bytes, and a radio packet holds 255")]
    TooLong(usize),
    /// A shape has fewer points than its kind needs.
    #[error("this shape needs at least {needed} points and has {found}")]
    TooFewPoints {
        /// The least that the shape needs.
        needed: usize,
        /// How many it has.
        found: usize,
    },
    /// The protocol cannot express a value.
    #[error("{0}")]
    Unrepresentable(&'static str),
    /// The text is no device address.
    #[error("{0:?} is not a FANET address: write it as MM:IIII in hex, such as 11:1A2B")]
    Address(String),
    /// The text names no region.
    #[error("{0:?} is not a region: use EU868, US920, AU920, IN866, KR923, AS920 or IL918")]
    Region(String),
}
