PYTHON ?= python3

.PHONY: serve site lint test bench browsers
serve site lint test bench browsers:
	$(PYTHON) site/tasks.py $@ $(ARGS)
