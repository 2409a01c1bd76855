// peak COMMAND...: runs the command and prints its peak memory in KiB to standard error.
// A child starts with its parent's figure, so the benchmark itself is too large to ask.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

int main(int /*argc*/, char** argv) {
    const pid_t child = fork();
    if (child == 0) {
        execv(argv[1], argv + 1);
        _exit(127);
    }
    int status = 0;
    rusage usage{};
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) return 2;
    std::fprintf(stderr, "%ld\n", usage.ru_maxrss);
}
