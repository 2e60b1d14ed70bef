//! Byte streams to a device: a serial port, a TCP connection or a UDP socket.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs, UdpSocket};
use std::path::Path;
use std::time::Duration;

use serialport::SerialPortType;

/// Bounds how long a command waits behind a read.
const READ_TIMEOUT: Duration = Duration::from_millis(50);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);

pub trait Wire {
    /// Waits a moment at most, and gives 0 if nothing came. An error ends the connection.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize>;
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn can_write(&self) -> bool {
        true
    }
}

struct Stream<S>(S);

impl<S: Read + Write> Wire for Stream<S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.0.read(buffer) {
            Ok(0) => Err(ErrorKind::UnexpectedEof.into()),
            result => result.or_else(idle),
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.write_all(bytes)
    }
}

impl Wire for UdpSocket {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len() - 1;
        let count = self.recv(&mut buffer[..room]).or_else(idle)?;
        // A datagram ends its last line.
        buffer[count] = b'\n';
        Ok(if count == 0 { 0 } else { count + 1 })
    }

    fn write(&mut self, _: &[u8]) -> io::Result<()> {
        Err(ErrorKind::Unsupported.into())
    }

    fn can_write(&self) -> bool {
        false
    }
}

fn idle(error: io::Error) -> io::Result<usize> {
    match error.kind() {
        ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted => Ok(0),
        _ => Err(error),
    }
}

/// The error says what to do about it.
pub fn open_serial(path: &str, baud: u32) -> Result<Box<dyn Wire>, String> {
    match serialport::new(path, baud).timeout(READ_TIMEOUT).open() {
        Ok(port) => Ok(Box::new(Stream(port))),
        Err(error) => Err(serial_advice(path, &error, Path::new(path).exists())),
    }
}

fn serial_advice(path: &str, error: &serialport::Error, exists: bool) -> String {
    use serialport::ErrorKind::{Io, NoDevice};
    let says = |word: &str| error.description.to_lowercase().contains(word);
    let busy = format!(
        "{path} is in use by another program. Close that program (or stop ModemManager); this one keeps trying"
    );
    match error.kind() {
        // Windows reports a busy port as denied.
        _ if cfg!(windows) && says("denied") => busy,
        Io(ErrorKind::PermissionDenied) => format!(
            "No permission to open {path}. Run \"sudo usermod -aG dialout $USER\" (the group is uucp on Arch), then log out and in"
        ),
        _ if says("busy") || says("lock") => busy,
        NoDevice | Io(ErrorKind::NotFound) if !exists => {
            format!("{path} is not there. Plug the radio in; it connects by itself")
        }
        _ => format!("Cannot open {path} as a serial port: {error}"),
    }
}

pub fn open_tcp(address: &str) -> Result<Box<dyn Wire>, String> {
    let connect = || {
        let mut last = Err(ErrorKind::NotFound.into());
        for candidate in address.to_socket_addrs()? {
            last = last.or_else(|_: io::Error| TcpStream::connect_timeout(&candidate, CONNECT_TIMEOUT));
        }
        let stream = last?;
        stream.set_read_timeout(Some(READ_TIMEOUT))?;
        stream.set_write_timeout(Some(CONNECT_TIMEOUT))?;
        stream.set_nodelay(true)?;
        Ok::<_, io::Error>(stream)
    };
    match connect() {
        Ok(stream) => Ok(Box::new(Stream(stream))),
        Err(error) => Err(format!(
            "Cannot reach {address}: {error}. Is the device on, and this computer on its network?"
        )),
    }
}

pub fn open_udp(address: &str) -> Result<Box<dyn Wire>, String> {
    match UdpSocket::bind(address)
        .and_then(|socket| socket.set_read_timeout(Some(READ_TIMEOUT)).map(|()| socket))
    {
        Ok(socket) => Ok(Box::new(socket)),
        Err(error) => Err(format!(
            "Cannot listen on UDP {address}: {error}. Close any other program that uses this port"
        )),
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FoundPort {
    pub path: String,
    /// What the USB device calls itself; `None` for a built-in port.
    pub usb_name: Option<String>,
}

/// The serial ports of this computer, USB ones first. None is opened.
pub fn list_serial_ports() -> Vec<FoundPort> {
    // The crate panics without this folder.
    if cfg!(target_os = "linux") && !Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }
    let found = |port: serialport::SerialPortInfo| FoundPort {
        usb_name: match port.port_type {
            SerialPortType::UsbPort(usb) => {
                Some(usb.product.unwrap_or_else(|| format!("USB device {:04x}:{:04x}", usb.vid, usb.pid)))
            }
            _ => None,
        },
        path: port.port_name,
    };
    let mut ports: Vec<FoundPort> =
        serialport::available_ports().unwrap_or_default().into_iter().map(found).collect();
    ports.sort_by_key(|port| (port.usb_name.is_none(), port.path.clone()));
    ports
}

/// A name for the same device that survives a replug, after which Linux may number it anew.
pub fn stable_serial_path(path: &str) -> Option<String> {
    let device = std::fs::canonicalize(path).ok()?;
    let mut links = std::fs::read_dir("/dev/serial/by-id").ok()?.flatten().map(|entry| entry.path());
    links
        .find(|link| link.canonicalize().is_ok_and(|target| target == device))?
        .into_os_string()
        .into_string()
        .ok()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn each_failure_says_what_to_do() {
        let advice =
            |kind, text, exists| serial_advice("/dev/ttyUSB0", &serialport::Error::new(kind, text), exists);
        assert!(
            advice(serialport::ErrorKind::Io(ErrorKind::PermissionDenied), "Permission denied", true)
                .contains("dialout")
        );
        assert!(
            advice(serialport::ErrorKind::NoDevice, "Unable to acquire exclusive lock", true)
                .contains("another program")
        );
        assert!(
            advice(serialport::ErrorKind::Io(ErrorKind::NotFound), "No such file", false)
                .contains("Plug the radio in")
        );
    }
}
