//! Turns reasons into sentences, from the Fluent catalogue in `assets/i18n`. Nothing that decides
//! anything reads them.

use std::borrow::Cow;
use std::sync::LazyLock;

use i18n_embed::fluent::{FluentLanguageLoader, fluent_language_loader};
use i18n_embed::{I18nAssets, LanguageLoader};
use jiff::tz::TimeZone;

use crate::model::Time;

/// A sentence by its id. The id and the names of the arguments are checked while compiling.
macro_rules! say {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        i18n_embed_fl::fl!($crate::words::CATALOGUE, $id $(, $name = { $value })*)
    };
}
pub(crate) use say;

pub mod airspace;
pub mod alarms;
pub mod days;
pub mod edits;
pub mod landmarks;
pub mod pilots;
pub mod places;
pub mod race;
pub mod rescue;
mod sending;
pub(crate) mod sharing;
mod station;
pub mod team;

/// What needs nothing else to be put into words.
pub trait Words {
    fn words(&self) -> String;
}

struct BuiltIn;

impl I18nAssets for BuiltIn {
    fn get_files(&self, _: &str) -> Vec<Cow<'_, [u8]>> {
        vec![include_bytes!("../../assets/i18n/en/fanetscope.ftl").into()]
    }

    fn filenames_iter(&self) -> Box<dyn Iterator<Item = String> + '_> {
        Box::new(std::iter::once("en/fanetscope.ftl".to_owned()))
    }
}

pub(crate) static CATALOGUE: LazyLock<FluentLanguageLoader> = LazyLock::new(|| {
    let loader: FluentLanguageLoader = fluent_language_loader!();
    // It is compiled in and was checked then. Were it unreadable, each sentence would show its id.
    let _ = loader.load_fallback_language(&BuiltIn);
    // The invisible marks round each argument would end up in texts that are sent or copied.
    loader.set_use_isolating(false);
    loader
});

/// A time as the clocks of a zone show it, in any `strftime` format.
pub fn local(time: Time, zone: &TimeZone, format: &str) -> String {
    time.timestamp().to_zoned_datetime(zone.clone()).strftime(format).to_string()
}

pub fn megabytes(bytes: u64) -> String {
    say!("megabytes", count = bytes.div_ceil(1_000_000))
}

/// Joins the sentences that are there.
fn sentences(parts: impl IntoIterator<Item = Option<String>>) -> String {
    parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(". ")
}

/// The first `most` names, and how many more there are.
pub fn names(names: impl IntoIterator<Item = impl Into<String>>, most: usize) -> String {
    let mut names = names.into_iter();
    let first = names.by_ref().take(most).map(Into::into).collect::<Vec<String>>().join(", ");
    match names.count() {
        0 => first,
        more => say!("names-and-more", names = first, count = more),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn arguments_stay_plain_text_and_counts_choose_their_form() {
        assert_eq!(say!("alarm-about", alarm = "A", who = "{ $x }"), "A: { $x }");
        assert_eq!(
            [1, 2].map(|count| say!("count-needs-ride", count = count)),
            ["1 needs a ride", "2 need a ride"]
        );
    }
}
