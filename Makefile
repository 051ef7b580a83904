# Each target first installs the system packages that it lacks, and says so.

SFSCC := cargo run --release --locked --quiet --

.PHONY: paper test valgrind lint msrv bench

# Computes the paper's results, prints them, and leaves them in out/ with the figures.
paper:
	@scripts/install-missing build
	cargo build --release --locked
	@mkdir -p out
	$(SFSCC) paper > out/paper.txt
	$(SFSCC) paper --format latex > out/paper.tex
	$(SFSCC) paper --format json > out/paper.json
	$(SFSCC) paper --format html > out/index.html
	$(SFSCC) figures --out out/figures
	@cat out/paper.txt
	@printf '\nOpen out/index.html for the results with their figures.\n'
	@printf 'The results alone are in out/paper.txt, out/paper.tex and out/paper.json.\n'
	@printf 'The figures are in out/figures.\n'

# Every test.
test:
	@scripts/install-missing build render
	cargo test --locked -- --include-ignored

# The binding's tests under Valgrind. A bad access or a lost block is an error.
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --fair-sched=yes \
	--show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect \
	--suppressions=tests/valgrind.supp
UNDER_VALGRIND := cargo test --locked --config "target.'cfg(all())'.runner = '$(VALGRIND)'"

valgrind:
	@scripts/install-missing build valgrind
	$(UNDER_VALGRIND) --test library -- ginac_hazards:: algebra:: clifford_route:: failures::
	$(UNDER_VALGRIND) --test threads -- sharing:: --skip million

# Formatting, and every warning as an error.
lint:
	@scripts/install-missing build lint
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	for features in "" png serde png,serde cli; do \
		cargo clippy --locked --all-targets --no-default-features --features "$$features" -- -D warnings || exit; \
	done
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo clippy --manifest-path examples/evcxr/Cargo.toml --target-dir target -- -D warnings
	cargo clippy --manifest-path fuzz/Cargo.toml --target-dir target --no-default-features -- -D warnings
	c++ -std=c++17 -Wall -Wextra -Werror -fsyntax-only $$(pkg-config --cflags ginac) benches/speed/direct.cpp
	shellcheck .ci/run scripts/*

# The build with the Rust of `rust-version`.
msrv:
	@scripts/install-missing build
	scripts/oldest-cargo check --locked --lib --bins --examples

# The benchmarks. BASELINE=DIR adds the ratios to the paper's C++, built as DIR/demo and DIR/ops.
bench:
	@scripts/install-missing build
	cargo bench --locked --bench speed
	cargo bench --locked --bench scaling -- --growth
	SFSCC_COMPARE="$(BASELINE)" cargo bench --locked --bench speed
