//! Switches, hints, and saving groups of state.

use crate::context::Context;
use crate::model::command::{Command, Setting};
use crate::{Capability, Groups, Hint, HintTarget, Result};

impl Context {
    /// Switches a part of the pipeline on: `glEnable`. A [`Light`](crate::Light) can be given as it is.
    #[doc(alias = "glEnable")]
    pub fn enable(&mut self, capability: impl Into<Capability>) {
        self.set_enabled(capability, true);
    }

    /// Switches a part of the pipeline off: `glDisable`.
    #[doc(alias = "glDisable")]
    pub fn disable(&mut self, capability: impl Into<Capability>) {
        self.set_enabled(capability, false);
    }

    /// Switches a part of the pipeline on or off.
    #[doc(alias = "glEnable", alias = "glDisable")]
    pub fn set_enabled(&mut self, capability: impl Into<Capability>, is_on: bool) {
        self.set(Setting::Enable(capability.into(), is_on));
    }

    /// Whether a part of the pipeline is on: `glIsEnabled`.
    #[doc(alias = "glIsEnabled")]
    pub fn is_enabled(&self, capability: impl Into<Capability>) -> bool {
        self.state.is_enabled(capability.into())
    }

    /// States a preference between speed and quality: `glHint`.
    #[doc(alias = "glHint")]
    pub fn hint(&mut self, target: HintTarget, hint: Hint) {
        self.set(Setting::Hint(target, hint));
    }

    /// Runs `body`, and restores `groups` of state even if it fails or panics: `glPushAttrib` and `glPopAttrib`.
    ///
    /// # Errors
    /// When such calls nest more than 16 deep, or `body` fails.
    #[doc(alias = "glPushAttrib", alias = "glPopAttrib")]
    pub fn with_attributes<T>(
        &mut self,
        groups: Groups,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.push_attributes(groups)?;
        self.closing(body, Self::pop_attributes)
    }

    /// Saves a copy of `groups` of state: `glPushAttrib`.
    ///
    /// # Errors
    /// When the stack is full. It holds 16 copies.
    #[doc(alias = "glPushAttrib")]
    pub fn push_attributes(&mut self, groups: Groups) -> Result {
        self.run(&Command::PushAttributes(groups))
    }

    /// Restores the groups of state that were saved last: `glPopAttrib`.
    ///
    /// # Errors
    /// When none are saved.
    #[doc(alias = "glPopAttrib")]
    pub fn pop_attributes(&mut self) -> Result {
        self.run(&Command::PopAttributes)
    }
}
