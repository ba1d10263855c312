/* Memory that is valid for giant sizes: terabytes of address space, of which only the start holds data. */
#include <stdlib.h>
#include <sys/mman.h>

#define ARENA_BYTES (1L << 44)
enum { SLOT_ELEMENTS = 1024, SLOT_BYTES = 8 * SLOT_ELEMENTS, SLOTS = 64 };

/* With any 32-bit index, an array of this stride stays within the arena. */
enum { LONGEST_STRIDE = 2048 };

static char *inputs, *outputs;

/* Neither counts towards RLIMIT_DATA: one is not writable, and the other not private. */
static void map_arenas(void)
{
    inputs = mmap(NULL, ARENA_BYTES, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    outputs = mmap(NULL, ARENA_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (inputs == MAP_FAILED || outputs == MAP_FAILED || mprotect(inputs, SLOTS * SLOT_BYTES, PROT_READ | PROT_WRITE)) {
        perror("the fuzzer's memory");
        exit(2);
    }
}

/* Slots are used again, so arrays change behind the library's back, as a program's do. */
static void *next_slot(int is_const)
{
    static int used;
    return (is_const ? inputs : outputs) + used++ % SLOTS * SLOT_BYTES;
}

/* -1 where GL does not answer: between glBegin and glEnd, or without a window. */
static GLint state(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static double at_least_one(double value) { return value > 1 ? value : 1; }

/* Whether an arena holds the image of a call, under the present storage modes. */
static int has_room_for_image(const struct call *call, int is_read)
{
    int is_scaled = argument_or(call, NEW_SIZES, ANY) != ANY && !is_read;
    GLint size[] = {argument_or(call, is_scaled ? " new_width " : " width ", 32),
                    argument_or(call, is_scaled ? " new_height " : " height ", 32), argument_or(call, " depth ", 1)};
    if (state(GL_PACK_ROW_LENGTH) < 0) return 0;
    if (!strcmp(call->function->name, "glGetTexImage")) {
        const GLenum sides[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
        for (int i = 0; i < 3; i++) glGetTexLevelParameteriv(call->arguments[0].integer, call->arguments[1].integer, sides[i], &size[i]);
    }
#define MODE(name) (double)state(is_read ? GL_UNPACK_##name : GL_PACK_##name)
    double width = at_least_one(size[0]), height = at_least_one(size[1]), depth = at_least_one(size[2]);
    double row = 16 * (width + MODE(ROW_LENGTH) + MODE(SKIP_PIXELS)), layers = depth - 1 + MODE(SKIP_IMAGES);
    double bytes = row * (height + MODE(SKIP_ROWS) + layers * (height + MODE(IMAGE_HEIGHT)));
    /* Each row that is written takes a page of real memory. */
    return bytes < ARENA_BYTES / 2 && (is_read || bytes < 1 << 28 || height * depth <= 4096 || width * height > 1 << 28);
}
