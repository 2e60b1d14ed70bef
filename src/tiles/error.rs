/// Why a map, terrain or a tile of either cannot be had. The texts are shown to users.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum TileError {
    #[error("downloads are switched off")]
    Offline,
    #[error("the server cannot be reached")]
    Unreachable,
    #[error("the server answered with error {0}")]
    Refused(u16),
    #[error("the server has blocked this program or this network")]
    Blocked,
    #[error("the server sent a web page instead of a tile; the network may need a log-in")]
    WebPage,
    #[error("{0} is damaged or cut short")]
    Damaged(&'static str),
    #[error("{0} is larger than {1} MB")]
    TooLarge(&'static str, usize),
    #[error("{0}")]
    Unusable(String),
    #[error("{0}")]
    File(String),
    #[error("tiles cannot be stored: {0}")]
    Store(String),
}

impl From<std::io::Error> for TileError {
    fn from(error: std::io::Error) -> Self {
        Self::File(error.to_string())
    }
}

impl TileError {
    pub(super) fn in_file(self, path: &std::path::Path) -> Self {
        Self::File(format!("{}: {self}", path.display()))
    }
}
