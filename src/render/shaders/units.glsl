// The texture units that apply a texture, by rank. The numbers are those of the enums in
// texture_unit.rs, counted from 1 where there may be none.

struct Combiner {
    int function;
    ivec3 sources;
    ivec3 operands;
    float scale;
};

struct Unit {
    bool is_1d;
    bvec3 clamped;
    int depth_mode;
    Combiner rgb;
    Combiner alpha;
};

const Unit UNITS[UNIT_COUNT] = Unit[](UNIT_VALUES);
