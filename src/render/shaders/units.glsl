// The texture units that apply a texture, by rank. The numbers are those of the enums in
// texture_unit.rs and texture_parameters.rs.

struct Combiner {
    int function;
    ivec3 sources;
    ivec3 operands;
    float scale;
};

struct Unit {
    bvec3 clamped;
    ivec4 swizzle;
    bvec2 clamps;
    Combiner rgb;
    Combiner alpha;
};

const Unit UNITS[UNIT_COUNT] = Unit[](UNIT_VALUES);
