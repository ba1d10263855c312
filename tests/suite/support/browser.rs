//! Runs a file of cases as a web page. `web/driver/run_cases.js` is the other half.

use std::cell::RefCell;
use std::env;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};

use serde_json::{Value, json};

use super::process::QUICK_DRIVER;
use super::{Finished, Lab, ROOT, Running};

pub struct Browser {
    page: PathBuf,
    driver: RefCell<Child>,
}

impl Browser {
    /// Builds `source` as a page in the lab's folder.
    pub fn with_page(lab: &Lab, source: &str) -> Self {
        let page = lab.path("cases.html");
        let mut build = Command::new(env::current_exe().unwrap().ancestors().nth(2).unwrap().join("glassic"));
        build.args(["build", "--target", "web", source, "-o"]).arg(&page).current_dir(ROOT);
        Running::start(&mut build, &lab.path("build")).wait().succeeded();
        let mut node = Command::new("node");
        node.arg("web/driver/run_cases.js").current_dir(ROOT).env("DISPLAY", &lab.screen().name);
        node.env("LIBGL_ALWAYS_SOFTWARE", "1").envs(QUICK_DRIVER).env_remove("MESA_GL_VERSION_OVERRIDE");
        Self { page, driver: node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap().into() }
    }

    pub fn run(&self, arguments: &[&str]) -> Finished {
        let (mut driver, mut line) = (self.driver.borrow_mut(), String::new());
        let request = json!({"page": self.page, "arguments": arguments, "folder": self.page.parent()});
        writeln!(driver.stdin.as_mut().unwrap(), "{request}").unwrap();
        BufReader::new(driver.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let answer: Value =
            serde_json::from_str(&line).expect("the browser answers: run scripts/setup browsers");
        let text = |name: &str| answer[name].as_str().unwrap().to_owned();
        let status = ExitStatus::from_raw(i32::from(answer["status"].as_i64().unwrap() as u8) << 8);
        Finished { status: Some(status), stdout: text("stdout"), stderr: text("stderr") }
    }
}

/// The driver closes the browser when its input ends.
impl Drop for Browser {
    fn drop(&mut self) {
        self.driver.get_mut().wait().ok();
    }
}
