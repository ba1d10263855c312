//! Tells from a context's attributes whether it is a legacy one, and asks for a core context instead.

use std::ffi::c_int;

use crate::abi::prelude::In;

const CORE_PROFILE: c_int = 1;
const COMPATIBILITY_PROFILE: c_int = 2;
const FORWARD_COMPATIBLE: c_int = 2;

/// The names of the attributes in GLX or in EGL. Their values are the same in both.
pub struct Dialect {
    pub end: c_int,
    pub major: c_int,
    pub minor: c_int,
    pub profile: c_int,
    pub flags: c_int,
    /// An attribute that means the same as the flag.
    pub forward_compatible: Option<c_int>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The context has the legacy functions. We provide it, as our own version of OpenGL.
    Legacy,
    /// The request is for a core or an ES context, or is one that the driver will refuse.
    PassedThrough,
}

pub struct Request {
    dialect: &'static Dialect,
    attributes: Vec<[c_int; 2]>,
}

impl Request {
    pub fn plain(dialect: &'static Dialect) -> Self {
        Self { dialect, attributes: Vec::new() }
    }

    pub fn read(dialect: &'static Dialect, list: In<c_int>) -> Self {
        let pair = |at: usize| {
            Some([list.get(at).ok().filter(|&name| name != dialect.end)?, list.get(at + 1).ok()?])
        };
        Self { dialect, attributes: (0..).step_by(2).map_while(pair).collect() }
    }

    fn value(&self, name: c_int) -> Option<c_int> {
        self.attributes.iter().rfind(|[given, _]| *given == name).map(|&[_, value]| value)
    }

    pub fn kind(&self) -> Kind {
        let dialect = self.dialect;
        let version = (self.value(dialect.major).unwrap_or(1), self.value(dialect.minor).unwrap_or(0));
        let profile = self.value(dialect.profile).unwrap_or(CORE_PROFILE);
        let is_forward_compatible = self.value(dialect.flags).unwrap_or(0) & FORWARD_COMPATIBLE != 0
            || dialect.forward_compatible.and_then(|name| self.value(name)).unwrap_or(0) != 0;
        match (version, profile) {
            _ if is_forward_compatible => Kind::PassedThrough,
            // Until 3.1 nothing was removed, and the choice of a profile means nothing.
            ((1, 0..=5) | (2, 0..=1) | (3, 0), CORE_PROFILE | COMPATIBILITY_PROFILE) => Kind::Legacy,
            ((3, 1..=3) | (4, 0..=6), COMPATIBILITY_PROFILE) => Kind::Legacy,
            _ => Kind::PassedThrough,
        }
    }

    /// The same request, but for OpenGL 3.3 core.
    pub fn for_core(&self) -> Vec<c_int> {
        let dialect = self.dialect;
        let core = [[dialect.major, 3], [dialect.minor, 3], [dialect.profile, CORE_PROFILE]];
        let kept =
            self.attributes.iter().filter(|[name, _]| core.iter().all(|[replaced, _]| replaced != name));
        kept.chain(&core).flatten().copied().chain([dialect.end]).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DIALECT: Dialect =
        Dialect { end: 0, major: 10, minor: 11, profile: 12, flags: 13, forward_compatible: Some(14) };

    fn request(attributes: &[[c_int; 2]]) -> Request {
        Request { dialect: &DIALECT, attributes: attributes.to_vec() }
    }

    #[test]
    fn only_valid_requests_that_include_the_legacy_functions_are_ours() {
        let cases: [(&[[c_int; 2]], Kind); 10] = [
            (&[], Kind::Legacy),
            (&[[10, 2], [11, 1], [12, CORE_PROFILE], [13, 1]], Kind::Legacy),
            (&[[10, 2], [12, 4]], Kind::PassedThrough),
            (&[[10, 2], [11, 2]], Kind::PassedThrough),
            (&[[13, FORWARD_COMPATIBLE]], Kind::PassedThrough),
            (&[[10, 3]], Kind::Legacy),
            (&[[10, 3], [14, 1]], Kind::PassedThrough),
            (&[[10, 3], [11, 3]], Kind::PassedThrough),
            (&[[10, 4], [11, 5], [12, COMPATIBILITY_PROFILE]], Kind::Legacy),
            (&[[10, 4], [10, 1]], Kind::Legacy),
        ];
        for (attributes, kind) in cases {
            assert_eq!(request(attributes).kind(), kind, "{attributes:?}");
        }
    }

    #[test]
    fn the_core_request_keeps_the_other_attributes() {
        let list = request(&[[10, 2], [13, 1], [12, COMPATIBILITY_PROFILE], [99, 7]]).for_core();
        assert_eq!(list, [13, 1, 99, 7, 10, 3, 11, 3, 12, CORE_PROFILE, 0]);
    }
}
