#!/bin/sh
# Prints the JDK's package dependencies: one arc from each package to each package that it uses.
# jdk.tsv is its output on OpenJDK 17.0.15.
set -eu
printf 'source\ttarget\n'
jdeps -verbose:package --add-modules ALL-SYSTEM |
  awk '/^ / && $2 == "->" { print $1 "\t" $3 }' |
  LC_ALL=C sort -u
