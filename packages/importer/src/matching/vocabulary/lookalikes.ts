/**
 * English words that are one slip away from a term of the vocabulary, and so are no typos. They were found with the
 * SCOWL word list. A new term needs its neighbours here.
 */
export const LOOKALIKES = `
anneal annul assent assert asst auction bade balling band barge belling berth bilking birch bland boobing booing
booming booting boozing brad braid bran brooking budge bulling cheated cheek chick chock chuck clams clans claps clasps
claws cloning cloying coarse coed cont contrast cots counterpart court crass crated creaked creamed creased cremated
crested cunt currant curse dearth debt deportment derail direst dismount door eternal firs fist gander genera give
glade gland gloss grace grad grape grass grate grave graze grind groks grows gust horse hose ledge licit locution
lodger maiming manage manger manufacture maternal mauling meddle modal motel moth motile mouth muddle odder older
opining paced pager paler paper parson patent place placid planed plated played player pone positron prayer pride
primacy prime prince prize professed prone protect quantify receive resorting retorting revenge reverence reword
ruining sate scare scone scope shade shake shale shame shape shave shire shirt shock shoot shopping shore shot shout
sipping skate skipping slate slipping smart smock snare snipping snore snort sock sore sort spare spate spore sport
stack stage stake stale star stare stat stats statue statues stave stick store stork subscribe suppler swore tacking
tile tirade tithe tittle tonal trace tracing tricking trucking undated unfits vague vale valiant valve warrant weigh
wight with wright
`
