// What the C++ peers share: the files of ExternalPeer.java, and the clock.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

using Numbers = std::vector<double>;

struct Exchange {
    std::filesystem::path folder;
    std::string workload;
    Numbers x = read("x"), y = read("y"), z = read("z"), at_x = read("at_x"), at_y = read("at_y");

    Numbers read(const char* name) const {
        Numbers numbers(std::filesystem::file_size(folder / name) / sizeof(double));
        std::ifstream(folder / name, std::ios::binary)
            .read(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(double));
        return numbers;
    }

    void write(const Numbers& values) const {
        std::ofstream(folder / "values", std::ios::binary)
            .write(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double));
    }

    bool mentions(const char* word) const { return workload.find(word) != std::string::npos; }
};

// Prints the best time of at least five runs and one second.
template <class Job>
void print_best_time(Job job) {
    double best = 1e300, total = 0;
    for (int run = 0; run < 5 || total < 1e9; run++) {
        auto start = std::chrono::steady_clock::now();
        job();
        double time = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
        best = std::min(best, time);
        total += time;
    }
    std::printf("%.0f\n", best);
}
