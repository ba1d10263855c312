//! Which texture each target of each unit stands for, and which sampler object the unit has.
//!
//! A context remembers the textures that it has bound, so that binding one again takes no lock.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, MutexGuard};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{
    IMAGE_UNITS, ImagePool, Named, TextureObject, TextureParameters, TextureTarget, TextureUnit, Tracked,
};
use crate::base::gl_enum::GlEnum;
use crate::base::shared::Shared;
use crate::{Error, Result};

const TARGETS: usize = TextureTarget::ALL.len();

/// The name that is bound to each target of each unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BoundNames {
    /// A hash of all the names. It is kept up to date, because programs bind for each sprite and each bind looks
    /// it up.
    hash: u64,
    names: [[u32; TARGETS]; IMAGE_UNITS],
}

impl BoundNames {
    #[inline]
    pub fn get(&self, unit: usize, target: TextureTarget) -> u32 {
        self.names[unit][target as usize]
    }

    #[inline]
    fn set(&mut self, unit: usize, target: TextureTarget, name: u32) {
        let previous = std::mem::replace(&mut self.names[unit][target as usize], name);
        self.hash ^= FxBuildHasher.hash_one((unit, previous)) ^ FxBuildHasher.hash_one((unit, name));
    }

    /// Each unit and target that `name` is bound to.
    fn places_of(&self, name: u32) -> impl Iterator<Item = (usize, TextureTarget)> {
        every_binding().filter(move |&(unit, target)| self.get(unit, target) == name)
    }
}

impl Hash for BoundNames {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.hash);
    }
}

pub(super) fn every_binding() -> impl Iterator<Item = (usize, TextureTarget)> {
    (0..IMAGE_UNITS).flat_map(|unit| TextureTarget::ALL.iter().map(move |&target| (unit, target)))
}

#[derive(Debug)]
pub(crate) struct Textures {
    /// Only the first [`TEXTURE_UNITS`](super::TEXTURE_UNITS) act on the fixed stages.
    pub units: Tracked<[TextureUnit; IMAGE_UNITS]>,
    /// These have a dirty flag of their own, because programs often switch between textures that do not change.
    pub bound_names: Tracked<BoundNames>,
    /// The sampler object of each unit.
    samplers: [Option<Named<TextureParameters>>; IMAGE_UNITS],
    pub pool: Arc<ImagePool>,
    /// The textures that this context has bound. One that another context has deleted stays while it is bound.
    known: FxHashMap<u32, (TextureTarget, Shared<TextureObject>)>,
    /// The textures that have left `known` because another context deleted them. Queued draws may still need
    /// them.
    pub retired: Vec<Shared<TextureObject>>,
    /// The pool's counts, when this context last caught up with them.
    seen_edits: u64,
    seen_deletions: u64,
    /// What the name 0 stands for.
    defaults: [Shared<TextureObject>; TARGETS],
    pub proxies: [TextureObject; TARGETS],
}

impl Textures {
    pub fn new(pool: Arc<ImagePool>) -> Self {
        let of_target = |index: usize| TextureObject::new(TextureTarget::ALL[index], pool.driver_object());
        Self {
            units: Default::default(),
            bound_names: Tracked::new(BoundNames { hash: 0, names: Default::default() }),
            samplers: Default::default(),
            known: FxHashMap::default(),
            retired: Vec::new(),
            seen_edits: 0,
            seen_deletions: 0,
            defaults: std::array::from_fn(|index| Shared::new(of_target(index))),
            proxies: std::array::from_fn(of_target),
            pool,
        }
    }

    #[inline]
    pub fn is_dirty(&self) -> bool {
        self.units.is_dirty()
            | self.bound_names.is_dirty()
            | (self.pool.texture_edits.get() != self.seen_edits)
    }

    /// Whether anything but the bindings may have changed since the last call.
    #[inline]
    pub fn take_edited(&mut self) -> bool {
        let edits = self.pool.texture_edits.get();
        self.units.take_dirty() | (std::mem::replace(&mut self.seen_edits, edits) != edits)
    }

    pub fn bound(&self, unit: usize, target: TextureTarget) -> &Shared<TextureObject> {
        let known = self.known.get(&self.bound_names.get(unit, target));
        known.map_or(&self.defaults[target as usize], |(_, texture)| texture)
    }

    /// Locks a texture or a sampler for a change that draws have to notice.
    pub fn edit<'a, T>(&self, object: &'a Shared<T>) -> MutexGuard<'a, T> {
        let locked = object.lock();
        self.pool.texture_edits.advance();
        locked
    }

    /// The texture that a unit applies, complete or not.
    pub fn enabled(&self, unit: usize) -> Option<&Shared<TextureObject>> {
        let target = self.units[unit].enabled.targets.iter().rposition(|&is_on| is_on)?;
        Some(self.bound(unit, TextureTarget::ALL[target]))
    }

    /// A name needs no generating: its first binding makes the texture.
    #[inline]
    pub fn bind(&mut self, unit: usize, target: TextureTarget, name: u32) -> Result {
        if self.pool.texture_deletions.get() != self.seen_deletions {
            self.forget_deleted(name);
        } else if self.bound_names.get(unit, target) == name {
            // Programs bind the same texture for each sprite; that must not look like a change.
            return Ok(());
        }
        if name != 0 {
            let own_target = self.known.get(&name).map(|&(target, _)| target);
            Error::operation("the texture was made for another target")
                .unless(own_target.unwrap_or_else(|| self.add_known(name, target)) == target)?;
        }
        self.bound_names.set(unit, target, name);
        Ok(())
    }

    /// Finds or makes a texture that is new to this context, and returns its target.
    #[cold]
    fn add_known(&mut self, name: u32, target: TextureTarget) -> TextureTarget {
        let make = || TextureObject::new(target, self.pool.driver_object());
        let texture = self.pool.textures.lock().get_or_make(name, make).object;
        let target = texture.lock().target;
        self.known.insert(name, (target, texture));
        target
    }

    /// Catches up with the deletions of other contexts. `rebound` is about to be bound afresh.
    #[cold]
    fn forget_deleted(&mut self, rebound: u32) {
        let (deletions, table) = (self.pool.texture_deletions.get(), self.pool.textures.lock());
        let is_deleted = |(&name, (_, texture)): (&u32, &(_, Shared<TextureObject>))| {
            (!table.get(name).is_some_and(|named| named.object.is(texture))).then_some(name)
        };
        let mut deleted: Vec<u32> = self.known.iter().filter_map(is_deleted).collect();
        drop(table);
        let is_unused =
            |name: &mut u32| *name == rebound || self.bound_names.places_of(*name).next().is_none();
        for name in deleted.extract_if(.., is_unused).collect::<Vec<_>>() {
            let texture = self.forget(name);
            self.retired.extend(texture);
        }
        if deleted.is_empty() {
            self.seen_deletions = deletions;
        }
    }

    fn forget(&mut self, name: u32) -> Option<Shared<TextureObject>> {
        let (_, texture) = self.known.remove(&name)?;
        let before = *self.bound_names;
        before.places_of(name).for_each(|(unit, target)| self.bound_names.set(unit, target, 0));
        // The name may come to stand for another texture.
        self.pool.texture_edits.advance();
        Some(texture)
    }

    /// Frees a texture's name, and unbinds it everywhere in this context.
    pub fn remove(&mut self, name: u32) -> Option<Shared<TextureObject>> {
        let texture = self.pool.textures.lock().remove(name)?;
        self.forget(name);
        if self.pool.texture_deletions.advance() == self.seen_deletions {
            self.seen_deletions += 1;
        }
        Some(texture)
    }

    /// A sampler exists as soon as its name has been generated.
    pub fn sampler(&self, name: u32) -> Result<Named<TextureParameters>> {
        let mut table = self.pool.samplers.lock();
        Error::operation("there is no such sampler").unless(table.names.contains(name))?;
        Ok(table.get_or_make(name, TextureParameters::default))
    }

    pub fn bound_sampler(&self, unit: usize) -> Option<&Named<TextureParameters>> {
        self.samplers[unit].as_ref()
    }

    pub fn bind_sampler(&mut self, unit: usize, name: u32) -> Result {
        Error::value("there are sixteen texture units").unless(unit < IMAGE_UNITS)?;
        self.samplers[unit] = (name != 0).then(|| self.sampler(name)).transpose()?;
        self.pool.texture_edits.advance();
        Ok(())
    }

    pub fn remove_sampler(&mut self, name: u32) {
        let Some(removed) = self.pool.samplers.lock().remove(name) else { return };
        self.samplers.iter_mut().for_each(|bound| _ = bound.take_if(|bound| bound.object.is(&removed)));
        self.pool.texture_edits.advance();
    }
}

impl Default for Textures {
    fn default() -> Self {
        Self::new(Arc::default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::state::{Filter, ObjectId};

    const FLAT: TextureTarget = TextureTarget::Texture2D;

    /// Two contexts, each with the texture 1 bound.
    fn sharing_pair() -> [Textures; 2] {
        let pool = Arc::<ImagePool>::default();
        let mut pair = [Textures::new(pool.clone()), Textures::new(pool)];
        pair.iter_mut().for_each(|textures| textures.bind(0, FLAT, 1).unwrap());
        pair
    }

    fn bound_id(textures: &Textures) -> ObjectId {
        textures.bound(0, FLAT).lock().driver_object.id
    }

    #[test]
    fn an_edit_in_one_context_is_noticed_in_the_other() {
        let [first, mut second] = sharing_pair();
        second.take_edited();
        assert!(!second.take_edited());
        first.edit(first.bound(0, FLAT)).parameters.min_filter = Filter::Linear;
        assert!(second.take_edited());
        assert_eq!(second.bound(0, FLAT).lock().parameters.min_filter, Filter::Linear);
    }

    #[test]
    fn a_texture_that_another_context_deletes_lasts_until_its_name_is_bound_again() {
        let [mut first, mut second] = sharing_pair();
        let old = bound_id(&second);
        first.remove(1);
        second.bind(1, FLAT, 2).unwrap();
        assert_eq!(bound_id(&second), old);

        first.bind(0, FLAT, 1).unwrap();
        second.bind(0, FLAT, 1).unwrap();
        assert_ne!(bound_id(&second), old);
        assert_eq!(bound_id(&second), bound_id(&first));
        assert_eq!(*first.pool.orphans.lock(), []);
        second.retired.clear();
        assert_eq!(*first.pool.orphans.lock(), [old]);
    }
}
