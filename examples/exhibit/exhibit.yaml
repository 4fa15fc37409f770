# The shelf, the rack and the demonstration that come with u9400.
# A curator's file needs only what differs: see museum.yaml and docs/reference/exhibit.md.

shelf:
  - title: Banner
    about: Punch your name on a card, and have it printed in giant letters.
    deck: banner.jcl
    punch: your name
  - title: Calendar
    about: Punch a year, such as the one you were born in, and get its calendar.
    deck: calendar.jcl
    punch: a year
  - title: Moon landing
    about: A game at the console. Land gently before the fuel runs out.
    deck: lander.jcl
  - title: Savings on tape
    about: Mount a reel, choose a rate of interest, and watch the money grow.
    deck: savings.jcl
  - title: A job from a job
    about: This deck punches another. Take that from the stacker, and run it.
    deck: puncher.jcl
  - title: Prime numbers
    about: A short program in assembler, the machine's own language.
    deck: ../primes.jcl
    listing: true
  - title: A smaller computer
    about: A UNIVAC 9300, with no operating system. You load its program yourself.
    model: 9300
    deck: ../9300/interest.asm

volumes:
  - serial: SAVERS
    about: A blank reel for the deck Savings on tape.
    blank: reel
  - serial: STORE1
    about: The demonstration keeps its list of low stock here.
    blank: 8410
    mounted: true

demonstration:
  - deck: ../demo/1-prep.jcl
    caption: Two reels of tape are labelled, so that no job can use the wrong one.
  - deck: ../demo/2-compile.jcl
    caption: COBOL programs arrive on punched cards, a line to a card, and are compiled into machine code.
  - deck: ../demo/3-trade.jcl
    caption: The stock file is loaded on a disc pack, and the day's 2,000 sales are written on tape.
  - deck: ../demo/4-sort.jcl
    caption: The sales are sorted from one reel to another, into the order of the stock file.
  - deck: ../demo/5-update.jcl
    caption: In one pass, sales from tape and deliveries from cards bring the stock file on disc up to date.
    picture: true
  - deck: ../demo/6-report.jcl
    caption: The printer lists the parts to order, at up to 1,100 lines a minute.
    replies: [YES]
  - deck: calendar.jcl
    caption: After hours, the operators print themselves a calendar.
  - deck: banner.jcl
    caption: One punched card becomes a banner. Touch the screen, and print your own name.
