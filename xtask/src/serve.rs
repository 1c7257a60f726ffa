//! `cargo xtask serve`: builds the page, serves it, and builds it again when a file changes.

use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::sync::{Arc, RwLock, mpsc};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use notify::{RecursiveMode, Watcher};
use tiny_http::{Header, Request, Response, Server};

use crate::page::{self, Build};
use crate::shell::{command, root};
use crate::site::{INDEX, Site};
use crate::trunk;

/// `Trunk.toml` has the same list.
const WATCHED: [&str; 8] =
    ["compiler-core/src", "lessons/src", "web/src", "web/bridge", "web/loader", "web/scorm", "web/worker", "public"];
/// An editor saves a file in several steps, and a checkout changes many.
const SETTLING_TIME: Duration = Duration::from_millis(200);

#[derive(Debug, PartialEq)]
struct Options {
    address: SocketAddr,
    build: Build,
    opens_browser: bool,
}

impl Options {
    /// There are none if an argument is one that only Trunk knows.
    fn parse(arguments: &[String]) -> Option<Self> {
        let address = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 8080);
        let mut options = Self { address, build: Build::Quick, opens_browser: false };
        let mut words = arguments.iter().flat_map(|argument| argument.splitn(2, '='));
        while let Some(word) = words.next() {
            match word {
                "--port" | "-p" => options.address.set_port(words.next()?.parse().ok()?),
                "--address" | "-a" => options.address.set_ip(words.next()?.parse().ok()?),
                "--release" => options.build = Build::Optimised,
                "--open" => options.opens_browser = true,
                _ => return None,
            }
        }
        Some(options)
    }
}

pub fn serve(arguments: &[String]) -> Result<()> {
    let Some(options) = Options::parse(arguments) else { return trunk::serve(arguments) };
    let listen = || {
        TcpListener::bind(options.address)
            .with_context(|| format!("cannot listen on {}: choose another port, with --port", options.address))
    };
    // Tried before the build, which is long.
    drop(listen()?);

    let (sender, changes) = mpsc::channel();
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        if event.is_ok_and(|event| !event.kind.is_access()) {
            sender.send(()).ok();
        }
    })?;
    for folder in WATCHED {
        watcher.watch(&root().join(folder), RecursiveMode::Recursive)?;
    }

    let site = Arc::new(RwLock::new(reloading_site(options.build)?));
    let server = Server::from_listener(listen()?, None).map_err(|error| anyhow!(error))?;
    let url = format!("http://{}/", server.server_addr());
    let served = Arc::clone(&site);
    thread::spawn(move || server.incoming_requests().for_each(|request| answer(request, &served)));
    eprintln!("xtask: the page is at {url}");
    if options.opens_browser {
        open_browser(&url);
    }

    while changes.recv().is_ok() {
        while changes.recv_timeout(SETTLING_TIME).is_ok() {}
        match reloading_site(options.build) {
            Ok(rebuilt) => {
                *site.write().map_err(|_| anyhow!("the server has panicked"))? = rebuilt;
                eprintln!("xtask: the page at {url} is up to date");
            }
            Err(error) => eprintln!("xtask: {error:#}\nxtask: the last page that built is still at {url}"),
        }
    }
    Ok(())
}

/// The site, with a script that reloads the page when `build.txt` changes.
fn reloading_site(build: Build) -> Result<Site> {
    let mut site = page::whole(build)?;
    site.add("build.txt", site.digest(""));
    site.add_from_disk("reload.js", &page::generated("reload.js"))?;
    site.replace_in_index("</head>", r#"<script defer src="reload.js"></script></head>"#)?;
    Ok(site)
}

fn answer(request: Request, site: &RwLock<Site>) {
    let path = path_of(request.url());
    let contents = site.read().ok().and_then(|site| site.get(&path).map(Vec::from));
    let mut response = match contents {
        Some(contents) => Response::from_data(contents),
        None => Response::from_data("Not found").with_status_code(404),
    };
    for (name, value) in [("Content-Type", media_type(&path)), ("Cache-Control", "no-store")] {
        if let Ok(header) = Header::from_bytes(name, value) {
            response.add_header(header);
        }
    }
    // On a thread of its own, so that a slow reader holds up no other.
    thread::spawn(move || request.respond(response));
}

/// The file of the site that an address such as `/example-course/?a=1` means.
fn path_of(url: &str) -> String {
    let path = url.split('?').next().unwrap_or_default();
    let path = percent_encoding::percent_decode_str(path).decode_utf8_lossy();
    let file = if path.ends_with('/') { INDEX } else { "" };
    format!("{}{file}", path.trim_start_matches('/'))
}

fn media_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        Some("md" | "txt") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}

fn open_browser(url: &str) {
    let opener = match std::env::consts::OS {
        "windows" => "explorer",
        "macos" => "open",
        _ => "xdg-open",
    };
    if command(opener).arg(url).spawn().is_err() {
        eprintln!("xtask: there is no {opener} to start a browser: open the address yourself");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(line: &str) -> Option<Options> {
        Options::parse(&line.split_whitespace().map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn the_usual_options_need_no_trunk() {
        let options = parse("--port=9000 -a 0.0.0.0 --open").unwrap();
        assert_eq!((options.address.to_string().as_str(), options.opens_browser), ("0.0.0.0:9000", true));
        assert_eq!(parse("").unwrap().address.to_string(), "127.0.0.1:8080");
        assert_eq!(parse("--port 9000 --no-autoreload"), None);
    }

    #[test]
    fn an_address_names_a_file_of_the_site() {
        assert_eq!(
            ["/?lang=ch3", "/example-course/", "/lessons/li%C3%A7%C3%A3o.md"].map(path_of),
            ["index.html", "example-course/index.html", "lessons/lição.md"]
        );
    }

    #[test]
    fn trunk_watches_the_same_folders() {
        let settings = std::fs::read_to_string(root().join("Trunk.toml")).unwrap();
        assert!(settings.contains(&format!("watch = {WATCHED:?}")));
    }
}
