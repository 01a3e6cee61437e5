site:
  name: Nightjar Observatory
  description: Guided nights under the darkest sky in the Atlantic.
  languages: Language
  credit: An imaginary observatory. Its translations are model-written.

home:
  title: See the rings of Saturn with your own eyes
  lead: Spend a night at our telescope, %{height} metres above the sea. New here? Read <link>how to prepare</link>.

tickets:
  title: The next open night
  count: !!pl
    0: No tickets
    1: One ticket
    n: "%1 tickets"
  more: Add a ticket
  fewer: Remove a ticket
  total: Total <b>%{price}</b>
  reserve: Reserve

reserved: !!pl
  1: We have kept a place for you.
  n: We have kept %1 places for you.

visit:
  title: How to prepare
  advice: !!markdown |
    - Bring a **warm coat**. The summit is cold even in August.
    - Leave white torches at home: we lend red ones.
    - Come before sunset, since the road closes at dusk.

sky:
  title: What you will see

planets:
  mars:
    name: Mars
    sight: A small orange disc, with a white cap at its pole.
  jupiter:
    name: Jupiter
    sight: Bands of cloud, and four moons that move as you watch.
  saturn:
    name: Saturn
    sight: The rings, and on a calm night the dark gap between them.

lost:
  title: There is nothing in this part of the sky
  back: Go back to <link>the observatory</link>.
