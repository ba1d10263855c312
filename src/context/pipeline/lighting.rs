//! Lights and materials. They take effect while [`Capability::Lighting`](crate::Capability) is on.

use crate::context::Context;
use crate::model::command::{Command, Setting};
use crate::{Face, Light, LightModel, LightProperty, MaterialColor, MaterialProperty, Result, ShadeModel};

impl Context {
    /// Sets a property of a light: `glLight`. The light also has to be enabled.
    ///
    /// # Errors
    /// When the value is outside the property's range.
    #[doc(alias = "glLight")]
    pub fn light(&mut self, light: Light, property: LightProperty) -> Result {
        self.try_set(Setting::Light(light, property))
    }

    /// Sets a property of the lighting as a whole: `glLightModel`.
    #[doc(alias = "glLightModel")]
    pub fn light_model(&mut self, property: LightModel) {
        self.set(Setting::LightModel(property));
    }

    /// Sets a property of the front material, the back material or both: `glMaterial`.
    ///
    /// # Errors
    /// When the shininess is not from 0 to 128.
    #[doc(alias = "glMaterial")]
    #[inline]
    pub fn material(&mut self, face: Face, property: MaterialProperty) -> Result {
        self.run(&Command::Material(face, property))
    }

    /// Chooses what follows the current colour while
    /// [`Capability::ColorMaterial`](crate::Capability) is on: `glColorMaterial`.
    #[doc(alias = "glColorMaterial")]
    pub fn color_material(&mut self, face: Face, which: MaterialColor) {
        self.set(Setting::ColorMaterial(face, which));
    }

    /// Chooses whether colours vary across a primitive: `glShadeModel`.
    #[doc(alias = "glShadeModel")]
    pub fn shade_model(&mut self, model: ShadeModel) {
        self.set(Setting::ShadeModel(model));
    }
}
