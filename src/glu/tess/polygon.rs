//! A finished polygon, and its delivery to a client as triangles or outlines.

use std::ops::Range;

use glam::{DVec2, DVec3};

use super::fan::winding_of_fan;
use super::plane::{Projection, project};
use super::regions::Regions;
use super::snap::Arrangement;
use super::{Client, Properties, TessError};
use crate::Primitive;

pub(crate) struct Polygon<V> {
    positions: Vec<DVec3>,
    data: Vec<V>,
    contours: Vec<Range<usize>>,
}

impl<V> Default for Polygon<V> {
    fn default() -> Self {
        Self { positions: Vec::new(), data: Vec::new(), contours: Vec::new() }
    }
}

impl<V> Polygon<V> {
    pub(super) fn add_vertex(&mut self, position: DVec3, data: V) {
        self.positions.push(position);
        self.data.push(data);
    }

    pub(super) fn close_contour(&mut self) {
        let contour = self.contours.last().map_or(0, |last| last.end)..self.positions.len();
        if !contour.is_empty() {
            self.contours.push(contour);
        }
    }
}

impl<V: Copy> Polygon<V> {
    /// After an error, nothing has been drawn.
    pub fn tessellate<C: Client<V>>(&self, properties: &Properties, client: &mut C) -> Result<(), TessError> {
        let projection = C::compute(|| project(&self.positions, &self.contours, properties.normal));
        let Some(Projection { flat, points }) = projection.flatten() else { return Ok(()) };
        if self.contours.len() == 1
            && !client.wants_edge_flags()
            && let Some(winding) = C::compute(|| winding_of_fan(&points)).flatten()
        {
            if properties.winding_rule.includes(winding) {
                self.draw_fan(winding, properties.boundary_only, client);
            }
            return Ok(());
        }

        let arrangement = C::compute(|| Arrangement::new(&points, &self.contours)).transpose()?;
        let Some(arrangement) = arrangement else { return Ok(()) };
        let data = self.data_of_sites(&arrangement, &flat, client)?;
        let regions = || Regions::new(&arrangement, properties.winding_rule);
        if properties.boundary_only {
            for outline in C::compute(|| Vec::from_iter(regions().outlines())).unwrap_or_default() {
                draw(Primitive::LineLoop, outline.into_iter().map(|site| data[site]), client);
            }
        } else {
            draw_triangles(C::compute(|| regions().corners().collect()).unwrap_or_default(), &data, client);
        }
        Ok(())
    }

    fn draw_fan(&self, winding: i32, boundary_only: bool, client: &mut impl Client<V>) {
        let count = self.data.len();
        let primitive = match count {
            _ if boundary_only => Primitive::LineLoop,
            3 => Primitive::Triangles,
            _ => Primitive::TriangleFan,
        };
        let anticlockwise = (0..count).map(|index| if winding > 0 { index } else { (count - index) % count });
        draw(primitive, anticlockwise.map(|index| self.data[index]), client);
    }

    fn data_of_sites(
        &self,
        arrangement: &Arrangement,
        flat: &[DVec2],
        client: &mut impl Client<V>,
    ) -> Result<Vec<V>, TessError> {
        let mut sites: Vec<(usize, V)> = Vec::with_capacity(arrangement.vertex_sites.len());
        for &(vertex, site) in &arrangement.vertex_sites {
            let data = self.data[vertex];
            match sites.get_mut(site) {
                None => sites.push((vertex, data)),
                // A merge may be declined. The sources without weight are valid too (§5.3).
                Some((first, merged)) if flat[*first] == flat[vertex] => {
                    let position = self.positions[*first].midpoint(self.positions[vertex]);
                    let sources = [*merged, data, *merged, data];
                    *merged = client.combine(position, sources, [0.5, 0.5, 0.0, 0.0]).unwrap_or(*merged);
                }
                // Only rounding brought the two together, so the program expects no merge.
                Some(_) => {}
            }
        }
        let crossings = arrangement.crossings.iter().map(|crossing| {
            let terms = crossing.vertices.iter().zip(crossing.weights);
            let position = terms.map(|(&vertex, weight)| self.positions[vertex] * weight).sum();
            let sources = crossing.vertices.map(|vertex| self.data[vertex]);
            let weights = crossing.weights.map(|weight| weight as f32);
            client.combine(position, sources, weights).ok_or(TessError::NeedCombine)
        });
        sites.into_iter().map(|(_, data)| Ok(data)).chain(crossings).collect()
    }
}

fn draw<V>(primitive: Primitive, vertices: impl Iterator<Item = V>, client: &mut impl Client<V>) {
    client.begin(primitive);
    vertices.for_each(|data| client.vertex(data));
    client.end();
}

fn draw_triangles<V: Copy>(corners: Vec<(usize, bool)>, data: &[V], client: &mut impl Client<V>) {
    if corners.is_empty() {
        return;
    }
    client.begin(Primitive::Triangles);
    let mut flag = None;
    for (site, is_boundary) in corners {
        if flag.replace(is_boundary) != Some(is_boundary) {
            client.edge_flag(is_boundary);
        }
        client.vertex(data[site]);
    }
    client.end();
}
