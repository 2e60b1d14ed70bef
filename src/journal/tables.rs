//! Puts rows into the tables.

use rusqlite::types::ValueRef;
use rusqlite::{Connection, Transaction, params};

use super::Error;
use super::format::{APPLICATION_ID, RECEPTIONS, RECORDS, TALLY, Tally, VERSION};
use super::row::Row;
use crate::model::Event;

/// One transaction.
pub struct Insertion<'a> {
    transaction: Transaction<'a>,
    tally: Tally,
}

impl<'a> Insertion<'a> {
    pub fn creating_tables(connection: &'a mut Connection) -> Result<Self, Error> {
        let transaction = connection.transaction()?;
        transaction.execute_batch(&format!(
            "{TALLY}; {RECORDS}; {RECEPTIONS}; PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {VERSION}"
        ))?;
        Ok(Self { transaction, tally: Tally::default() })
    }

    pub fn begin(connection: &'a mut Connection) -> Result<Self, Error> {
        let transaction = connection.transaction_with_behavior(rusqlite::TransactionBehavior::Immediate)?;
        let stored = transaction
            .prepare_cached("SELECT records, receptions, checksum FROM tally")?
            .query_row([], |row| {
                Ok((Tally { records: row.get(0)?, receptions: row.get(1)? }, row.get::<_, i32>(2)?))
            });
        match stored {
            Ok((tally, checksum)) if tally.checksum() == checksum => Ok(Self { transaction, tally }),
            Err(error) if error.sqlite_error().is_some() => Err(error.into()),
            _ => Err(Error::Damaged),
        }
    }

    pub fn add_event(&mut self, event: &Event) -> Result<(), Error> {
        self.add(&Row::of(event)?)
    }

    /// A row that is there already is skipped.
    pub fn add(&mut self, row: &Row) -> Result<(), Error> {
        let Row { id, time_ms, text, rssi_dbm, snr_db, .. } = row;
        let (clock, checksum) = (row.clock.map_or(ValueRef::from(""), ValueRef::Integer), row.checksum());
        match &row.receiver {
            Some(receiver) => {
                let mut insert = self
                    .transaction
                    .prepare_cached("INSERT OR IGNORE INTO receptions VALUES (?,?,?,?,?,?,?,?,?)")?;
                let added = insert.execute(params![
                    id.run, id.seq, clock, time_ms, receiver, text, rssi_dbm, snr_db, checksum
                ])?;
                self.tally.receptions += added as i64;
            }
            None => {
                let mut insert =
                    self.transaction.prepare_cached("INSERT OR IGNORE INTO records VALUES (?,?,?,?,?,?)")?;
                self.tally.records +=
                    insert.execute(params![id.run, id.seq, clock, time_ms, text, checksum])? as i64;
            }
        }
        Ok(())
    }

    pub fn commit(self) -> Result<(), Error> {
        let Self { transaction, tally } = self;
        transaction.prepare_cached("REPLACE INTO tally VALUES (0,?,?,?)")?.execute(params![
            tally.records,
            tally.receptions,
            tally.checksum()
        ])?;
        Ok(transaction.commit()?)
    }
}
