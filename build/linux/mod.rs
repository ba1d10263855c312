//! Tells the linker what the C libraries and the command need on Linux.
//!
//! The build script's linker and ELF work is all in this folder, and it writes only into cargo's `OUT_DIR`.

mod carried;
mod forwarders;

use std::path::Path;

use roxmltree::Document;

pub fn configure_linker(registry: &Document, out: &Path) {
    forwarders::add(registry, out);
    carried::add(out);
}
