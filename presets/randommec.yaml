# RandomMEC: an exact number of MECs, with both players inside and exits that differ in value.
extends: random
guideline: mec
mecs: 1%                # one for every hundred states; a count works too
mec-size: 2..20
