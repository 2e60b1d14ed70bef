//! Sharing a day: the exchange on a simulated network, and then real stations on loopback.

mod days;
mod exchange;
mod network;
mod programs;
mod stations;
mod wire;
