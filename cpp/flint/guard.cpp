#include "guard.h"

#include "../memory.h"

#include <atomic>
#include <climits>
#include <csetjmp>
#include <cstdlib>
#include <unordered_map>

#include "data.h"

namespace sfscc {
namespace {

// The allocators that were there before ours. Outside a guarded thread ours only pass calls on.
struct Usual {
    void *(*allocate)(std::size_t);
    void *(*allocate_zeros)(std::size_t, std::size_t);
    void *(*resize)(void *, std::size_t);
    void (*free)(void *);
    void *(*gmp_allocate)(std::size_t);
    void *(*gmp_resize)(void *, std::size_t, std::size_t);
    void (*gmp_free)(void *, std::size_t);
} usual;

enum class Owner { Flint, Gmp };

class Guard {
public:
    Guard(const Errand &errand, std::size_t most_bytes) : errand(errand), most_bytes(most_bytes) {}

    // Replaces the block `old`, which may be null, by one that `allocate` makes.
    template <typename Allocate>
    void *replace(void *old, std::size_t bytes, Owner owner, const Allocate &allocate) {
        admit(bytes);
        void *const block = allocate();
        if (!block)
            leave(Status::NoMemory);
        forget(old);
        remember(block, {bytes, owner});
        return block;
    }

    void forget(void *block) {
        if (const auto found = blocks.find(block); found != blocks.end()) {
            live_bytes -= found->second.bytes;
            blocks.erase(found);
        }
    }

    void free_all() {
        for (const auto &[address, block] : blocks)
            block.owner == Owner::Gmp ? usual.gmp_free(address, block.bytes) : usual.free(address);
    }

    std::jmp_buf exit;
    Status status = Status::Done;

private:
    struct Block {
        std::size_t bytes;
        Owner owner;
    };

    // What a block costs besides its bytes, in the allocator and in our table.
    static constexpr std::size_t per_block = 96;

    void admit(std::size_t bytes) {
        if (errand.is_abandoned())
            leave(Status::Abandoned);
        if (bytes > most_bytes || live_bytes + per_block * blocks.size() + bytes > most_bytes)
            leave(Status::TooLarge);
        unchecked += bytes + per_block;
        if (unchecked < between_checks)
            return;
        // GMP's allocator aborts by itself, and it needs the block in one piece.
        if (!has_reserve(bytes) || !can_allocate(1, bytes + sizeof(void *)))
            leave(Status::NoMemory);
        unchecked = 0;
    }

    void remember(void *address, Block block) {
        live_bytes += block.bytes;
        try {
            blocks[address] = block;
        } catch (const std::bad_alloc &) {
            // The block is lost if we leave, and the next allocation finds out whether we must.
            unchecked = between_checks;
        }
    }

    [[noreturn]] void leave(Status cause) {
        status = cause;
        std::longjmp(exit, 1);
    }

    const Errand &errand;
    const std::size_t most_bytes;
    std::unordered_map<void *, Block> blocks;
    std::size_t live_bytes = 0, unchecked = 0;
};

thread_local Guard *guard = nullptr;

template <typename Allocate>
void *watched(void *old, std::size_t bytes, Owner owner, const Allocate &allocate) {
    return guard ? guard->replace(old, bytes, owner, allocate) : allocate();
}

void *allocate(std::size_t bytes) {
    return watched(nullptr, bytes, Owner::Flint, [&] { return usual.allocate(bytes); });
}

void *allocate_zeros(std::size_t count, std::size_t size) {
    return watched(nullptr, count * size, Owner::Flint, [&] { return usual.allocate_zeros(count, size); });
}

void *resize(void *block, std::size_t bytes) {
    return watched(block, bytes, Owner::Flint, [&] { return usual.resize(block, bytes); });
}

void release(void *block) {
    if (guard)
        guard->forget(block);
    usual.free(block);
}

void *gmp_allocate(std::size_t bytes) {
    return watched(nullptr, bytes, Owner::Gmp, [&] { return usual.gmp_allocate(bytes); });
}

void *gmp_resize(void *block, std::size_t old_bytes, std::size_t bytes) {
    return watched(block, bytes, Owner::Gmp, [&] { return usual.gmp_resize(block, old_bytes, bytes); });
}

void gmp_release(void *block, std::size_t bytes) {
    if (guard)
        guard->forget(block);
    usual.gmp_free(block, bytes);
}

// The number of guarded threads, or far below zero once the hooks have been taken out.
std::atomic<long> guarded = 0;
constexpr long no_hooks = LONG_MIN / 2;

struct Hooks {
    Hooks() {
        __flint_get_memory_functions(&usual.allocate, &usual.allocate_zeros, &usual.resize, &usual.free);
        __flint_set_memory_functions(allocate, allocate_zeros, resize, release);
        mp_get_memory_functions(&usual.gmp_allocate, &usual.gmp_resize, &usual.gmp_free);
        mp_set_memory_functions(gmp_allocate, gmp_resize, gmp_release);
    }

    // This library may be unloaded while FLINT and GMP stay.
    ~Hooks() {
        // A thread that is still running at exit must go on seeing each block that is freed.
        if (long none = 0; !guarded.compare_exchange_strong(none, no_hooks))
            return;
        Usual now;
        __flint_get_memory_functions(&now.allocate, &now.allocate_zeros, &now.resize, &now.free);
        if (now.allocate == allocate)
            __flint_set_memory_functions(usual.allocate, usual.allocate_zeros, usual.resize, usual.free);
        mp_get_memory_functions(&now.gmp_allocate, &now.gmp_resize, &now.gmp_free);
        if (now.gmp_allocate == gmp_allocate)
            mp_set_memory_functions(usual.gmp_allocate, usual.gmp_resize, usual.gmp_free);
    }
} hooks;

// The guard lives in the caller's frame, because a jump may lose changes to this one.
[[gnu::noinline]] void run(Guard &own, const std::function<Status()> &work) {
    if (setjmp(own.exit) == 0) {
        own.status = work();
        return;
    }
    // This frees the caches and allocates nothing. All that is then left belonged to the work.
    flint_cleanup();
    own.free_all();
}

} // namespace

Status run_guarded(const std::function<Status()> &work, const Errand &errand, std::size_t most_bytes) {
    if (guarded++ < 0)
        return work();
    Guard own(errand, most_bytes);
    guard = &own;
    run(own, work);
    guard = nullptr;
    --guarded;
    return own.status;
}

} // namespace sfscc
