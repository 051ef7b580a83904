# Each target first installs the system packages that it lacks, and says so.

SFSCC := cargo run --release --locked --quiet --

.PHONY: paper test valgrind lint

# Proves the paper's results, prints them, and leaves them in out/ with the figures.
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
	$(UNDER_VALGRIND) --test library -- ginac_hazards:: algebra:: clifford_route::
	$(UNDER_VALGRIND) --test threads -- sharing:: --skip million

# Formatting, and every warning as an error.
lint:
	@scripts/install-missing build lint
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	shellcheck .ci/run scripts/install-missing
