//! The choices that a device and its contexts are made with.

use super::{Api, DriverCapabilities};
use crate::base::optimizations::Optimizations;

/// What the owner of a driver context decides for it. The default leaves everything on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub optimizations: Optimizations,
    /// The capabilities that may be used, if the driver has them.
    pub capabilities: DriverCapabilities,
    /// The kind of context to make. Without a choice it is GL, or else ES.
    pub api: Option<Api>,
}

impl Default for Config {
    fn default() -> Self {
        Self { optimizations: Optimizations::all(), capabilities: DriverCapabilities::all(), api: None }
    }
}

impl Config {
    /// Switches off what `names` lists, separated by commas. `all` stands for the optimisations.
    /// Returns `None` if a name is unknown.
    pub fn without(names: &str) -> Option<Self> {
        let mut config = Self::default();
        for name in names.split(',') {
            match name.trim().to_ascii_uppercase().replace('-', "_").as_str() {
                "ALL" => config.optimizations = Optimizations::empty(),
                name => match Optimizations::from_name(name) {
                    Some(optimization) => config.optimizations -= optimization,
                    None => config.capabilities -= DriverCapabilities::from_name(name)?,
                },
            }
        }
        Some(config)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn optimisations_are_named_in_any_case_and_unknown_names_are_refused() {
        let disabled = |names| Config::without(names).map(|config| !config.optimizations);
        assert_eq!(disabled("Batching"), Some(Optimizations::BATCHING));
        assert_eq!(
            disabled("instancing, batching"),
            Some(Optimizations::BATCHING | Optimizations::INSTANCING)
        );
        assert_eq!(disabled("all"), Some(Optimizations::all()));
        assert_eq!(disabled("batching,speed"), None);
    }

    #[test]
    fn a_capability_is_hidden_only_by_its_own_name() {
        let hidden = |names| Config::without(names).map(|config| !config.capabilities);
        assert_eq!(hidden("buffer-reuse, all"), Some(DriverCapabilities::BUFFER_REUSE));
        assert_eq!(hidden("all"), Some(DriverCapabilities::empty()));
    }
}
