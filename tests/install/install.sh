#!/bin/bash
# Builds and runs the word counter outside the checkout, by every way of getting hashkit.
# Arguments: the single header and the tarball.
set -euo pipefail
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD
single=$(realpath "$1")
tarball=$(realpath "$2")
version=$(basename "$tarball" .tar.gz | cut -d - -f 2)
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

new_project() {
    mkdir "$work/$1"
    cd "$work/$1"
    cp "$checkout/examples/word_frequency.c" .
}

counts_words() {
    "$1" "$checkout/examples/sample.txt" | diff - "$checkout/tests/examples/word_frequency.out"
    echo "install: ${PWD##*/}"
}

# The first argument is the CMake code that finds hashkit; the others go to cmake.
build_with_cmake() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.18)' 'project(counter C)' "$1" \
        'add_executable(counter word_frequency.c)' 'target_link_libraries(counter hashkit::hashkit)' > CMakeLists.txt
    { cmake -B out "${@:2}" && cmake --build out; } > log 2>&1 || { cat log; exit 1; }
    counts_words out/counter
}

new_project single-header
cp "$single" .
cc word_frequency.c
nm a.out | grep XXH3 > /dev/null
counts_words ./a.out

# The system's headers, less xxHash's.
new_project single-header-without-xxhash
cp "$single" .
mkdir system
find /usr/include -mindepth 1 -maxdepth 1 ! -name 'xxh*' -exec ln -s {} system \;
cc -nostdinc -isystem "$(cc -print-file-name=include)" -isystem "system/$(cc -print-multiarch)" -isystem system \
    word_frequency.c
if nm a.out | grep XXH3; then exit 1; fi
counts_words ./a.out

cd "$work"
tar -xzf "$tarball"
source=$work/hashkit-$version
make -s -C "$source" install DESTDIR="$work/staging area" PREFIX="$work/prefix" > /dev/null
[ ! -e "$work/prefix" ]
mv "$work/staging area$work/prefix" "$work/prefix"

new_project pkg-config
export PKG_CONFIG_PATH=$work/prefix/share/pkgconfig
[ "$(pkg-config --modversion hashkit)" = "$version" ]
# shellcheck disable=SC2046 # the flags are separate words
cc $(pkg-config --cflags hashkit) word_frequency.c
counts_words ./a.out

new_project find-package
build_with_cmake "find_package(hashkit $version REQUIRED)" -DCMAKE_PREFIX_PATH="$work/prefix"

make -s -C "$source" uninstall PREFIX="$work/prefix" > /dev/null
[ -z "$(find "$work/prefix" -type f -o -name 'hashkit*')" ]

# A repository of the present files, so that this works before they are committed, and in a tarball.
git -C "$source" init -q -b main
git -C "$source" add .
git -C "$source" -c user.name=test -c user.email=test@example.invalid commit -q -m Snapshot

new_project git-clone
git clone -q "file://$source" hashkit-clone
cc -Ihashkit-clone word_frequency.c
counts_words ./a.out
make -s -C hashkit-clone demo | diff - "$checkout/tests/examples/word_frequency.out"

new_project fetch-content
build_with_cmake "include(FetchContent)
FetchContent_Declare(hashkit GIT_REPOSITORY file://$source GIT_TAG main SOURCE_SUBDIR hashkit/cmake)
FetchContent_MakeAvailable(hashkit)"
