/** What the child can do, in the order of its table. */
export const OPERATIONS: readonly string[] = [
  'wordSize',
  'open',
  'adopt',
  'close',
  'ioctl',
  'fcntl',
  'run',
  'watch',
];

/**
 * The program of the perl child. It loads no module, so Debian's essential perl-base is enough.
 *
 * A request is five 32-bit words (operation, descriptor, request, number, length) and that many
 * bytes. A reply is five as well (source, result, errno, calls done, length) and its bytes. Its
 * source is 0, or else the watched descriptor that the bytes were read from.
 */
export const PERL_CHILD: string = String.raw`
my $parent = getppid;
$0 = "oledkit: system calls of process $parent";
# A service manager signals the whole group, and the program may yet want to switch its panel off.
$SIG{$_} = 'IGNORE' for qw(HUP INT TERM);
binmode STDIN; binmode STDOUT; $| = 1;
my $word = length pack 'L!';
my $watched = '';
my (%files, $fd, $request, $number, $block);

sub receive {
  my ($length, $bytes) = (@_, '');
  sysread(STDIN, $bytes, $length - length($bytes), length $bytes) or exit while length($bytes) < $length;
  return $bytes;
}
sub reply {
  my ($source, $result, $done, $bytes) = @_;
  my $errno = $! + 0;
  print pack('l5', $source, $result // -1, $errno, $done, length $bytes) . $bytes;
}
sub address { unpack 'L!', pack 'P', $block }
sub argument { length $block ? address() : $number }
sub keep {
  my ($file) = @_;
  $files{fileno $file} = $file if $file;
  reply(0, $file && fileno $file);
}
sub run {
  my ($calls, $pointers) = unpack 'L2', $block;
  my @pointers = unpack 'L*', substr $block, $pointers;
  my $base = address();
  while (my ($at, $target) = splice @pointers, 0, 2) {
    substr $block, $at, $word, pack 'L!', $base + $target;
  }
  my ($done, $result) = (0, 0);
  for (my $at = $calls; $at < $pointers; $at += 16, $done++) {
    exit if getppid != $parent;
    my ($file, $code, $offset, $expected) = unpack 'L4', substr $block, $at, 16;
    $result = ioctl $files{$file}, $code, $base + $offset;
    last if !$result || $result != $expected;
  }
  reply(0, $result, $done, $number ? $block : '');
}
my @operations = (
  sub { reply(0, $word) },
  sub { my $file; keep(sysopen($file, $block, $request) ? $file : undef) },
  sub { my $file; keep(open($file, '<&=', $fd) ? $file : undef) },
  sub { vec($watched, $fd, 1) = 0; close delete $files{$fd}; reply(0, 0) },
  sub { my $result = ioctl $files{$fd}, $request, argument(); reply(0, $result, 0, $block) },
  sub { my $result = fcntl $files{$fd}, $request, argument(); reply(0, $result, 0, $block) },
  \&run,
  sub { vec($watched, $fd, 1) = 1 },
);

vec($watched, 0, 1) = 1;
while (1) {
  next if select(my $ready = $watched, undef, undef, undef) < 1;
  for my $source (grep { vec $ready, $_, 1 } keys %files) {
    my $count = sysread $files{$source}, my $bytes, 48 * 1024;
    reply($source, $count, 0, $bytes) if !defined $count || $count;
    vec($watched, $source, 1) = 0 if !$count;
  }
  next if !vec $ready, 0, 1;
  (my $operation, $fd, $request, $number, my $length) = unpack 'L5', receive(20);
  $block = receive($length);
  $operations[$operation]->();
}
`;
