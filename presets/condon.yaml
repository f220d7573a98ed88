# A stopping game in Condon's form (max, min and average nodes), with no trivial part.
guideline: condon
states: 1000
average-share: 1/3
