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

# The arguments: the CMake code that finds hashkit, the target to link, and any for cmake.
build_with_cmake() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.18)' 'project(counter C)' "$1" \
        'add_executable(counter word_frequency.c)' "target_link_libraries(counter $2)" > CMakeLists.txt
    { cmake -B out "${@:3}" && cmake --build out; } > log 2>&1 || { cat log; exit 1; }
    counts_words out/counter
}

new_project copied-headers
cp -R "$checkout/hashkit.h" "$checkout/hashkit" .
cc word_frequency.c
counts_words ./a.out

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
build_with_cmake "find_package(hashkit $version REQUIRED)" hashkit::hashkit -DCMAKE_PREFIX_PATH="$work/prefix"

new_project version-ranges
cat > CMakeLists.txt << END
cmake_minimum_required(VERSION 3.19)
project(ranges NONE)
foreach(request 0.1 $version 0.1...$version $version...<999 0.1...<$version 0.1...0.9 998...999 999)
  unset(hashkit_DIR CACHE)
  find_package(hashkit \${request} QUIET NO_DEFAULT_PATH PATHS "$work/prefix")
  string(APPEND found \${hashkit_FOUND})
endforeach()
if(NOT found STREQUAL 11110000)
  message(FATAL_ERROR "only the first four requests should be met: \${found}")
endif()
END
cmake -B out > /dev/null
echo "install: version-ranges"

make -s -C "$source" uninstall PREFIX="$work/prefix" > /dev/null
[ -z "$(find "$work/prefix" -type f -o -name 'hashkit*')" ]

# Installs a library that has hashkit in its own tree. The arguments: how it links hashkit, and what it exports.
install_vendoring_library() {
    mkdir -p library/vendor
    cp -R "$source/hashkit.h" "$source/hashkit" library/vendor
    printf '%s\n' '#include "hashkit.h"' 'int is_prime(unsigned n) { return hk_is_prime(n); }' > library/library.c
    printf '%s\n' 'cmake_minimum_required(VERSION 3.18)' 'project(library C)' 'add_subdirectory(vendor/hashkit/cmake)' \
        'add_library(library library.c)' "target_link_libraries(library $1)" "install(TARGETS $2 EXPORT library-config)" \
        'install(EXPORT library-config NAMESPACE library:: DESTINATION share/cmake/library)' > library/CMakeLists.txt
    { cmake -S library -B built -DCMAKE_INSTALL_PREFIX="$PWD/prefix" && cmake --build built && cmake --install built; } \
        > log 2>&1 || { cat log; exit 1; }
    [ -z "$(find prefix -name 'hashkit*')" ]
    cmake --install built --component hashkit > /dev/null
    rm -r library built
}

new_project vendored-as-a-dependency
install_vendoring_library 'PUBLIC hashkit::hashkit' library
build_with_cmake "find_package(hashkit $version EXACT REQUIRED)
find_package(library REQUIRED)" library::library -DCMAKE_PREFIX_PATH="$PWD/prefix"

new_project vendored-in-the-export
install_vendoring_library 'PUBLIC hashkit::hashkit' 'library hashkit'
build_with_cmake 'find_package(library REQUIRED)' library::library -DCMAKE_PREFIX_PATH="$PWD/prefix"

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
FetchContent_MakeAvailable(hashkit)" hashkit::hashkit

# The guide's two files, each named by its first line.
new_project meson-wrap
mkdir -p subprojects/packagefiles/hashkit
awk -v url="file://$source" '/^```/ { file = "" } /^# (hashkit.wrap|packagefiles)/ { file = "subprojects/" $2 }
    file != "" { sub(/<url>/, url); print > file }' "$checkout/docs/guide.md"
printf '%s\n' "project('counter', 'c')" \
    "executable('counter', 'word_frequency.c', dependencies: dependency('hashkit'))" > meson.build
{ meson setup --wrap-mode=forcefallback out && meson compile -C out; } > log 2>&1 || { cat log; exit 1; }
counts_words out/counter
