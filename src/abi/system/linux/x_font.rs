//! `glXUseXFont`: a display list for each character of an X font, holding its bitmap.

use std::error::Error;
use std::ffi::{c_char, c_int};

use glam::{UVec2, Vec2};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{
    ChangeGCAux, Char2b, Charinfo, ConnectionExt, CreateGCAux, ImageFormat, ImageOrder, QueryFontReply,
    Rectangle,
};
use x11rb::rust_connection::RustConnection;

use super::libraries;
use crate::Bitmap;
use crate::abi::guard;
use crate::abi::prelude::Text;
use crate::base::message;
use crate::model::list::ListMode;

system_functions! { |name| libraries::symbol(&libraries::XLIB, name);
    fn XDisplayString(display: usize) -> *const c_char;
    fn XSync(display: usize, discards_events: c_int) -> c_int;
}

/// Without a display, the font is on the default one.
pub fn make_lists(display: Option<usize>, font: u32, first: c_int, count: c_int, base: u32) {
    // SAFETY: the display is that of the current context, and its name is a C string.
    let name = display.map(|display| unsafe {
        XSync(display, 0);
        Text::at(XDisplayString(display)).decoded()
    });
    // A connection of our own keeps a bad font from ending the program. Fonts are the server's.
    let made = Server::connect(name.as_deref(), font).and_then(|server| {
        for nth in 0..count.min(1 << 16) {
            let bitmap = server.bitmap(first.saturating_add(nth))?;
            guard::immediate("glXUseXFont", |gl| {
                gl.new_list(base.wrapping_add(nth.cast_unsigned()), ListMode::Compile)?;
                bitmap.iter().for_each(|bitmap| gl.bitmap(bitmap));
                Ok(gl.end_list()?)
            });
        }
        Ok(())
    });
    if let Err(cause) = made {
        message::warn_once(
            "glXUseXFont",
            format_args!("glXUseXFont could not read the font {font:#x}: {cause}"),
        );
    }
}

struct Server {
    connection: RustConnection,
    font: QueryFontReply,
    /// The pixmap is one bit deep, and large enough for any character.
    pixmap: u32,
    pen: u32,
}

impl Server {
    fn connect(display: Option<&str>, font: u32) -> Result<Self, Box<dyn Error>> {
        let (connection, screen) = RustConnection::connect(display)?;
        let metrics = connection.query_font(font)?.reply()?;
        let (least, most) = (metrics.min_bounds, metrics.max_bounds);
        let [width, height] =
            extent(&Charinfo { left_side_bearing: least.left_side_bearing, ..most }).map(|it| it.max(1));
        let (pixmap, pen) = (connection.generate_id()?, connection.generate_id()?);
        connection.create_pixmap(1, pixmap, connection.setup().roots[screen].root, width, height)?;
        connection.create_gc(pen, pixmap, &CreateGCAux::new().font(font).background(0))?;
        Ok(Self { connection, font: metrics, pixmap, pen })
    }

    /// `None` for a character outside the font's range.
    fn metrics(&self, [row, column]: [u8; 2]) -> Option<Charinfo> {
        let font = &self.font;
        let (columns, column) = (font.min_char_or_byte2..=font.max_char_or_byte2, u16::from(column));
        if !(font.min_byte1..=font.max_byte1).contains(&row) || !columns.contains(&column) {
            return None;
        }
        let index = usize::from(row - font.min_byte1) * columns.len() + usize::from(column - columns.start());
        // A font whose characters are all alike lists none.
        Some(font.char_infos.get(index).copied().unwrap_or(font.max_bounds))
    }

    fn bitmap(&self, code: c_int) -> Result<Option<Bitmap>, Box<dyn Error>> {
        let Some([byte1, byte2]) = u16::try_from(code).ok().map(u16::to_be_bytes) else { return Ok(None) };
        let Some(metrics) = self.metrics([byte1, byte2]) else { return Ok(None) };
        let [width, height] = extent(&metrics);
        let row_len = usize::from(width).div_ceil(8);
        let mut rows = vec![0; row_len * usize::from(height)];
        if !rows.is_empty() {
            let (server, pixmap, pen) = (&self.connection, self.pixmap, self.pen);
            server.change_gc(pen, &ChangeGCAux::new().foreground(0))?;
            server.poly_fill_rectangle(pixmap, pen, &[Rectangle { x: 0, y: 0, width, height }])?;
            server.change_gc(pen, &ChangeGCAux::new().foreground(1))?;
            server.image_text16(
                pixmap,
                pen,
                -metrics.left_side_bearing,
                metrics.ascent,
                &[Char2b { byte1, byte2 }],
            )?;
            let image =
                server.get_image(ImageFormat::XY_PIXMAP, pixmap, 0, 0, width, height, 1)?.reply()?.data;
            let is_reversed = server.setup().bitmap_format_bit_order == ImageOrder::LSB_FIRST;
            let from_top = image.chunks((image.len() / usize::from(height)).max(1));
            for (row, line) in rows.chunks_mut(row_len).rev().zip(from_top) {
                for (byte, &bits) in row.iter_mut().zip(line) {
                    *byte = if is_reversed { bits.reverse_bits() } else { bits };
                }
            }
        }
        // GLX puts the first row below the baseline on the raster position.
        let origin = Vec2::new(-f32::from(metrics.left_side_bearing), f32::from(metrics.descent) - 1.0);
        let size = UVec2::new(width.into(), height.into());
        Ok(Some(Bitmap::new(size, origin, [f32::from(metrics.character_width), 0.0], &rows)?))
    }
}

fn extent(metrics: &Charinfo) -> [u16; 2] {
    let width = metrics.right_side_bearing.saturating_sub(metrics.left_side_bearing);
    [width, metrics.ascent.saturating_add(metrics.descent)].map(|side| side.max(0).cast_unsigned())
}
