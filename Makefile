# Each target first installs the system packages that it lacks, and says so.

SFSCC := cargo run --release --locked --quiet --

.PHONY: paper test lint

# Proves the paper's results, prints them, and leaves them in out/.
paper:
	@scripts/install-missing build
	cargo build --release --locked
	@mkdir -p out
	$(SFSCC) paper > out/paper.txt
	$(SFSCC) paper --format latex > out/paper.tex
	$(SFSCC) paper --format json > out/paper.json
	@cat out/paper.txt
	@printf '\nThe results are in out/paper.txt, out/paper.tex and out/paper.json.\n'

# Every test.
test:
	@scripts/install-missing build
	cargo test --locked -- --include-ignored

# Formatting, and every warning as an error.
lint:
	@scripts/install-missing build lint
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	shellcheck .ci/run scripts/install-missing
