// Blocks in the way that its argument names.
#include <GL/glut.h>
#include <conio.h>
#include <poll.h>
#include <sys/select.h>
#include <unistd.h>

#include <cassert>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <stdexcept>
#include <string>
#include <thread>

static std::string mode;

static void paint(float red, float green, float blue)
{
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
}

static void draw_for_ever()
{
    paint(0, 1, 0);
    for (;;) glFlush();
}

static void read_for_ever()
{
    for (GLubyte pixel[4];;) glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
}

static void fill_pixel_by_pixel()
{
    GLubyte pixel[4];
    for (int step = 0; step < 300; step++) {
        glRectf(step / 300.0f, 0, (step + 1) / 300.0f, 0.01f);
        glFlush();
        glReadPixels(step, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    }
    std::puts("filled");
}

static int depth_of(volatile int *levels) { return --*levels ? 1 + depth_of(levels) % 1000003 : 0; }

static void display()
{
    // The second flush comes too soon after the first to be shown at once.
    paint(0, 0, 1);
    paint(1, 0, 0);
    if (mode == "sleep") sleep(1000);
    if (mode == "sleep_for") std::this_thread::sleep_for(std::chrono::seconds(1000));
    if (mode == "flush") draw_for_ever();
    if (mode == "clock") for (clock_t start = clock(); clock() - start < 1000 * CLOCKS_PER_SEC;) continue;
    if (mode == "time") for (time_t start = time(nullptr); time(nullptr) - start < 1000;) continue;
    if (mode == "elapsed") while (glutGet(GLUT_ELAPSED_TIME) < 1000000) continue;
    if (mode == "print") for (long line = 0;; line++) std::printf("line %ld\n", line);
    if (mode == "select") select(0, nullptr, nullptr, nullptr, nullptr);
    if (mode == "read") read_for_ever();
    if (mode == "fill") fill_pixel_by_pixel();
    if (mode == "scanf") {
        float green;
        std::printf("Green? ");
        if (std::scanf("%f", &green) == 1) paint(0, green, 0);
    }
}

struct Farewell {
    Farewell()
    {
        usleep(2000);
    }
    ~Farewell()
    {
        if (mode != "exit") return;
        std::cout << "Press a key";
        std::cout << " got " << getch() << std::endl;
    }
} farewell;

static void use_console()
{
    if (mode == "cin") {
        std::string name;
        int number, sum = 0;
        std::cout << "Name? ";
        std::getline(std::cin, name);
        std::cout << "Numbers? ";
        while (std::cin >> number) sum += number;
        std::cout << name << " has " << sum << "\n";
        std::exit(0);
    }
    if (mode == "kbhit") {
        std::puts("Waiting");
        while (!kbhit()) continue;
        std::printf("hit %c\n", getch());
    }
    if (mode == "arrows") for (;;) std::printf("code %d\n", getch());
    if (mode == "poll") {
        pollfd input = {0, POLLIN, 0};
        std::printf("ready %d\n", poll(&input, 1, 20));
        std::printf("ready %d\n", poll(&input, 1, -1));
    }
    if (mode == "escapes") std::printf("gone\033[2J\033[2;3H\033[31m<b>red</b>\033[0m\ttab\nab\bc\rd\n");
}

static void crash(int zero)
{
    volatile int levels = 100000;
    if (mode == "exit") std::exit(0);
    if (mode == "divide") std::printf("%d\n", 7 / zero);
    if (mode == "pointer") *reinterpret_cast<volatile int *>(0xfffffff0u + zero) = 1;
    if (mode == "throw") throw std::runtime_error("no such shape");
    if (mode == "assert") assert(zero == 1);
    if (mode == "recursion") std::printf("depth %d\n", depth_of(&levels));
}

int main(int argc, char **argv)
{
    mode = argc > 1 ? argv[1] : "";
    use_console();
    crash(argc - 2);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_SINGLE);
    glutCreateWindow("blocking");
    if (mode == "before") {
        paint(0, 0, 1);
        paint(0, 1, 0);
        std::getchar();
    }
    glutDisplayFunc(display);
    glutMainLoop();
}
