# A u9400 site. docs/reference/site.md describes every key.
version: 1

# 9400 or 90/30. --model overrides it for one run.
model: 90/30

# A job that passes either limit is cancelled. Its JOB card may set its own.
limits:
  minutes: 720
  pages: 30000

# How many jobs may be active at once. Without this key, run has one slot and the console has seven.
# slots: 7

# Each image that is written keeps a record for "u9400 image undo". This turns that off.
# undo: false

# Logical unit numbers that mean something else here, as in "28: tape".
devices: {}

# A volume's image is made in volumes/ when a job first names it.
sysres:
  serial: REL042
  type: 8430

packs:
  - serial: DSP001
    type: 8411

reels:
  - serial: TAP001
  - serial: TAP002
