// Finds a vertex's row in the table, and the attributes that it takes from there.

layout(std140) uniform Rows { vec4 rows[TABLE_ENTRIES]; };
// The first row's address, the first slot, the length of a row, and that of an instance's rows.
uniform ivec4 u_addressing;

int own_row() {
    int slot = (int(a_normal_and_tag.w) - u_addressing.y) & 0xffff;
    return ONE_ROW == 1 ? u_addressing.x : u_addressing.x + slot * u_addressing.z + gl_InstanceID * u_addressing.w;
}

// The vertex's own value, or that which the caller of its display list had set.
vec4 attribute_value(int row, int index, int address, vec4 own) {
    bool is_marked = index < FIRST_GENERIC
        ? ((a_normal_and_tag.w >> (16 + index)) & 1u) == 1u
        : floatBitsToUint(own) == uvec4(INHERITED_BITS);
    return address >= 0 && is_marked ? rows[row + max(address, 0)] : own;
}
