//! Checks both ways of starting the page, each as its user would type it.

use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::process::{Child, Command};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Result, ensure};

use crate::browser;
use crate::shell::{command, find, run, skip};

/// Far more than a first build takes, so that only a server that hangs meets it.
const PATIENCE: Duration = Duration::from_secs(30 * 60);

pub fn check() -> Result<()> {
    // Trunk goes first, so that in a fresh clone it finds nothing set up.
    match find("trunk") {
        Some(_) => try_out(command("trunk").arg("serve"))?,
        None => skip("`trunk serve`, since there is no Trunk: `cargo xtask install-trunk` builds one")?,
    }
    try_out(Command::new(env::current_exe()?).arg("serve"))
}

/// A server that ends with the check, however that ends.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

fn try_out(serve: &mut Command) -> Result<()> {
    let address = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?;
    let mut server = Running(serve.args(["--port", &address.port().to_string()]).spawn()?);
    let start = Instant::now();
    while TcpStream::connect(address).is_err() {
        ensure!(server.0.try_wait()?.is_none(), "the server ended before it served anything");
        ensure!(start.elapsed() < PATIENCE, "the server did not start");
        thread::sleep(Duration::from_millis(200));
    }
    run(browser::playwright("start-up")?.env("CRADLE_URL", format!("http://{address}/")))
}
