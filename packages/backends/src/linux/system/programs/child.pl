# The program of the perl child, which makes the system calls where koffi is missing. It loads no
# module, so Debian's essential perl-base is enough. After a change, run scripts/build-programs.ts.
#
# A request is five 32-bit words (operation, descriptor, request, number, length) and then that many
# bytes. A reply is five words too (source, result, errno, calls done, length) and then its bytes.
# The source of a reply is 0, or else the watched descriptor that the bytes were read from.

my $parent = getppid;
$0 = "oledkit: system calls of process $parent";

# systemd and nodemon signal every process of a program, and the program may still want to switch
# its panel off. So the child ends only when its input closes.
$SIG{$_} = 'IGNORE' for qw(HUP INT QUIT TERM USR1 USR2 ALRM);

binmode STDIN;
binmode STDOUT;
$| = 1;

my $word_size = length pack 'L!';
my $watched = '';    # A bit for each descriptor that select waits on.
my %files;           # By descriptor.
my ($fd, $request, $number, $block);    # The parts of the present request.

sub receive {
  my ($length, $bytes) = (@_, '');
  while (length($bytes) < $length) {
    sysread(STDIN, $bytes, $length - length($bytes), length $bytes) or exit;
  }
  return $bytes;
}

sub reply {
  my ($source, $result, $done, $bytes) = @_;
  my $errno = $! + 0;
  $bytes //= '';
  print pack('l5', $source, $result // -1, $errno, $done // 0, length $bytes) . $bytes;
}

sub address_of_block { unpack 'L!', pack 'P', $block }

sub argument { length $block ? address_of_block() : $number }

sub keep {
  my ($file) = @_;
  $files{fileno $file} = $file if $file;
  reply(0, $file && fileno $file);
}

# Runs a batch, which is laid out as call-batch.ts describes.
sub run {
  my ($calls, $pointers) = unpack 'L2', $block;
  my @pointers = unpack 'L*', substr $block, $pointers;
  my $base = address_of_block();
  while (my ($at, $target) = splice @pointers, 0, 2) {
    substr $block, $at, $word_size, pack 'L!', $base + $target;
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

# In the order of OPERATIONS in perl-system.ts.
my @operations = (
  sub { reply(0, $word_size) },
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
    # Room for all the edges that the kernel queues, at 48 bytes each.
    my $count = sysread $files{$source}, my $bytes, 48 * 1024;
    reply($source, $count, 0, $bytes) if !defined $count || $count;
    vec($watched, $source, 1) = 0 if !$count;
  }
  next if !vec $ready, 0, 1;
  (my $operation, $fd, $request, $number, my $length) = unpack 'L5', receive(20);
  $block = receive($length);
  $operations[$operation]->();
}
