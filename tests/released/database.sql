BEGIN TRANSACTION;
CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE campaigns (
	id TEXT NOT NULL, 
	realm_id BIGINT, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	game TEXT NOT NULL, 
	created_at FLOAT NOT NULL, 
	CONSTRAINT pk_campaigns PRIMARY KEY (id), 
	CONSTRAINT uq_campaigns_realm_id_name_key UNIQUE (realm_id, name_key), 
	CONSTRAINT fk_campaigns_realm_id FOREIGN KEY(realm_id) REFERENCES realms (id) ON DELETE SET NULL
);
INSERT INTO "campaigns" VALUES('#797f72d643',100,'atomic-d6','atomic-d6','atomic-d6',1.79787278841657090187e+09);
INSERT INTO "campaigns" VALUES('#9eea327b18',100,'atomic-d20','atomic-d20','atomic-d20',1.79787278849995017055e+09);
INSERT INTO "campaigns" VALUES('#67a3c289b5',100,'atomic-d6-2024','atomic-d6-2024','atomic-d6-2024',1.79787278853693413731e+09);
INSERT INTO "campaigns" VALUES('#987f44bdc1',100,'axiom','axiom','axiom',1.79787278859437561033e+09);
INSERT INTO "campaigns" VALUES('#ea1b943fba',100,'simple-d6','simple-d6','simple-d6',1.79787278866140604015e+09);
CREATE TABLE channels (
	id BIGINT NOT NULL, 
	campaign_id TEXT NOT NULL, 
	CONSTRAINT pk_channels PRIMARY KEY (id), 
	CONSTRAINT fk_channels_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "channels" VALUES(200,'#797f72d643');
INSERT INTO "channels" VALUES(201,'#9eea327b18');
INSERT INTO "channels" VALUES(202,'#67a3c289b5');
INSERT INTO "channels" VALUES(203,'#987f44bdc1');
INSERT INTO "channels" VALUES(204,'#ea1b943fba');
CREATE TABLE claims (
	token TEXT NOT NULL, 
	campaign_id TEXT, 
	CONSTRAINT pk_claims PRIMARY KEY (token), 
	CONSTRAINT fk_claims_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
CREATE TABLE controls (
	id TEXT NOT NULL, 
	campaign_id TEXT, 
	realm_id BIGINT NOT NULL, 
	channel_id BIGINT NOT NULL, 
	user_id BIGINT NOT NULL, 
	created_at FLOAT NOT NULL, 
	body JSON NOT NULL, 
	CONSTRAINT pk_controls PRIMARY KEY (id), 
	CONSTRAINT fk_controls_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "controls" VALUES('89f44750862bbdd7','#67a3c289b5',100,202,11,1.79787278857618761061e+09,'{"custom_id": "", "claim": "c0a60006550d4cde", "label": "Call for a defence", "action": "classic.threaten", "option": "target", "entries": [["Attack Ilse", "#2ce6c6abbe"]], "args": {"attacker": "#ee962452a3"}, "group": "", "repeat": false, "type": "menu"}');
INSERT INTO "controls" VALUES('8e89f5d30352b07b','#987f44bdc1',100,203,11,1.79787278861585617063e+09,'{"custom_id": "", "claim": "04e449c37e737b68", "label": "Shadow", "action": "axiom.cast", "args": {"sheet": "#6aff8f492f", "kind": "Shadow"}, "style": "secondary", "group": "type", "repeat": false, "secret": false, "type": "button"}');
INSERT INTO "controls" VALUES('0b4ef312ce0b6789','#987f44bdc1',100,203,11,1.79787278861605620385e+09,'{"custom_id": "", "claim": "04e449c37e737b68", "label": "Supporting", "action": "axiom.cast", "args": {"sheet": "#6aff8f492f", "kind": "Supporting"}, "style": "secondary", "group": "type", "repeat": false, "secret": false, "type": "button"}');
INSERT INTO "controls" VALUES('c22aa611eb257b0c','#987f44bdc1',100,203,11,1.79787278861615443226e+09,'{"custom_id": "", "claim": "04e449c37e737b68", "label": "Antagonist", "action": "axiom.cast", "args": {"sheet": "#6aff8f492f", "kind": "Antagonist"}, "style": "secondary", "group": "type", "repeat": false, "secret": false, "type": "button"}');
CREATE TABLE journal (
	id INTEGER NOT NULL, 
	campaign_id TEXT NOT NULL, 
	at FLOAT NOT NULL, 
	actor_id BIGINT NOT NULL, 
	actor_name TEXT NOT NULL, 
	by_gm BOOLEAN NOT NULL, 
	secret BOOLEAN NOT NULL, 
	text TEXT NOT NULL, 
	aside TEXT NOT NULL, 
	dice TEXT NOT NULL, 
	changes JSON, 
	undone BOOLEAN NOT NULL, 
	CONSTRAINT pk_journal PRIMARY KEY (id), 
	CONSTRAINT fk_journal_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "journal" VALUES(1,'#797f72d643',1.79787278841765093802e+09,11,'gm',0,0,'**atomic-d6** begins: Atomic D6, with <@11> as GM.
Next, everyone makes a character.','','',NULL,0);
INSERT INTO "journal" VALUES(2,'#797f72d643',1.79787278844916582109e+09,12,'ana',0,0,'**Ilse** joins the story, played by <@12>.
Ferry guard · Stamina 3/3 · Wounds 0/3','','','[["character", "#65c0d75ccf", null, {"id": "#65c0d75ccf", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [], "bonus": "2", "wealth": "2", "tech": 2, "description": "", "aspects": [], "feats": [{"name": "Notice", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Resolve", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Endure", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Parry", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Block", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Conceal", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Dodge", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Interrogate", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Shoot", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Melee", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}], "stamina": 3, "max_stamina": 3, "mana": 3, "max_mana": 3, "wound_slots": 3, "wounds": [], "life": "alive", "cause": "body", "spells": [], "paradoxes": [], "sustaining": null, "inspirations": [], "surge": false, "flashbacks": 0, "rested": []}], ["record", "seats", {"active": {}}, {"active": {"12": "#65c0d75ccf"}}]]',0);
INSERT INTO "journal" VALUES(3,'#797f72d643',1.79787278846567296977e+09,11,'gm',1,1,'**Thug** joins the story, known only to the GM for now.
NPC · Werewolf · Stamina 3/3 · Wounds 0/3','','','[["character", "#33481a8941", null, {"id": "#33481a8941", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "bonus": "2", "wealth": "2", "tech": 2, "description": "", "aspects": [], "feats": [{"name": "Notice", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Resolve", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Endure", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Parry", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Block", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Conceal", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Dodge", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Interrogate", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Shoot", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Melee", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}], "stamina": 3, "max_stamina": 3, "mana": 3, "max_mana": 3, "wound_slots": 3, "wounds": [], "life": "alive", "cause": "body", "spells": [], "paradoxes": [], "sustaining": null, "inspirations": [], "surge": false, "flashbacks": 0, "rested": []}]]',0);
INSERT INTO "journal" VALUES(4,'#797f72d643',1.79787278847416210174e+09,12,'ana',0,0,'**Ilse** gains **Chalk +1**.
> From the quay','','','[["character", "#65c0d75ccf", {"owner": "12", "items": []}, {"owner": "12", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}]}]]',0);
INSERT INTO "journal" VALUES(5,'#797f72d643',1.79787278847787570946e+09,11,'gm',1,1,'**gm** notes in atomic-d6:
> The Thug is a Werewolf','','',NULL,0);
INSERT INTO "journal" VALUES(6,'#797f72d643',1.79787278848128104216e+09,11,'gm',1,0,'**Turn order** · Beat 1
▶ **Ilse**
○ Thug
**Ilse** is up. <@12>','','','[["record", "order", {"fighters": [], "turn": ""}, {"fighters": [{"sheet": "#65c0d75ccf", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#33481a8941", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "turn": "#ce75fe9e5a"}]]',0);
INSERT INTO "journal" VALUES(7,'#797f72d643',1.79787278848666214935e+09,12,'ana',0,0,'**Ilse** takes a hit.
Stamina 2/3 · Wounds 0/3','','','[["character", "#65c0d75ccf", {"owner": "12", "stamina": 3}, {"owner": "12", "stamina": 2}]]',0);
INSERT INTO "journal" VALUES(8,'#9eea327b18',1.7978727885003530979e+09,11,'gm',0,0,'**atomic-d20** begins: Atomic D20, with <@11> as GM.
Next, everyone makes a character.','','',NULL,0);
INSERT INTO "journal" VALUES(9,'#9eea327b18',1.7978727885105183124e+09,12,'ana',0,0,'**Ilse** joins the story, played by <@12>.
Ferry guard · Stamina 1/1 · Hearts 3/3 · Brains 3/3','','','[["character", "#0e0abb4c62", null, {"id": "#0e0abb4c62", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [], "lineage": "", "expertise": "", "concept_bonus": 1, "lineage_bonus": 0, "expertise_bonus": 0, "saves": {}, "aspects": [], "gear": [], "practiced": [], "practiced_today": false, "paradoxes": [], "boons": [], "stamina": 1, "max_stamina": 1, "hearts": 3, "max_hearts": 3, "brains": 3, "max_brains": 3, "wounds": [], "life": "conscious", "breath": 0}], ["record", "seats", {"active": {}}, {"active": {"12": "#0e0abb4c62"}}]]',0);
INSERT INTO "journal" VALUES(10,'#9eea327b18',1.79787278851757597927e+09,11,'gm',1,1,'**Thug** joins the story, known only to the GM for now.
NPC · Werewolf · Stamina 1/1 · Hearts 3/3 · Brains 3/3','','','[["character", "#a0775b255a", null, {"id": "#a0775b255a", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "lineage": "", "expertise": "", "concept_bonus": 1, "lineage_bonus": 0, "expertise_bonus": 0, "saves": {}, "aspects": [], "gear": [], "practiced": [], "practiced_today": false, "paradoxes": [], "boons": [], "stamina": 1, "max_stamina": 1, "hearts": 3, "max_hearts": 3, "brains": 3, "max_brains": 3, "wounds": [], "life": "conscious", "breath": 0}]]',0);
INSERT INTO "journal" VALUES(11,'#9eea327b18',1.79787278852110075956e+09,12,'ana',0,0,'**Ilse** gains **Chalk +1**.
> From the quay','','','[["character", "#0e0abb4c62", {"owner": "12", "items": []}, {"owner": "12", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}]}]]',0);
INSERT INTO "journal" VALUES(12,'#9eea327b18',1.79787278852365517618e+09,11,'gm',1,1,'**gm** notes in atomic-d20:
> The Thug is a Werewolf','','',NULL,0);
INSERT INTO "journal" VALUES(13,'#9eea327b18',1.79787278852555727952e+09,11,'gm',1,0,'**Turn order** · Beat 1
▶ **Ilse**
○ Thug
**Ilse** is up. <@12>','','','[["record", "order", {"fighters": [], "turn": ""}, {"fighters": [{"sheet": "#0e0abb4c62", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#a0775b255a", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "turn": "#19aa576699"}]]',0);
INSERT INTO "journal" VALUES(14,'#9eea327b18',1.7978727885293734074e+09,12,'ana',0,0,'**Ilse** takes 1 damage.
Stamina takes it, so it leaves no mark.
Stamina 0/1 · Hearts 3/3 · Brains 3/3','','','[["character", "#0e0abb4c62", {"owner": "12", "stamina": 1}, {"owner": "12", "stamina": 0}]]',0);
INSERT INTO "journal" VALUES(15,'#67a3c289b5',1.79787278853818583484e+09,11,'gm',0,0,'**atomic-d6-2024** begins: Atomic D6, 2024 edition, with <@11> as GM.
Next, everyone makes a character.','','',NULL,0);
INSERT INTO "journal" VALUES(16,'#67a3c289b5',1.79787278855947446828e+09,12,'ana',0,0,'**Ilse** joins the story, played by <@12>.
Ferry guard · Stamina 3/3 · Wounds 0/3','','','[["character", "#2ce6c6abbe", null, {"id": "#2ce6c6abbe", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [], "backstory": "", "heritage": "", "bond": "", "attribute": "", "flaw": "", "skills": [], "traits": [], "maneuvers": [], "equipped": [], "stamina": 3, "max_stamina": 3, "wounds": [], "wound_slots": 3, "state": "standing", "defences": 0}], ["record", "seats", {"active": {}}, {"active": {"12": "#2ce6c6abbe"}}]]',0);
INSERT INTO "journal" VALUES(17,'#67a3c289b5',1.79787278856502342225e+09,11,'gm',1,1,'**Thug** joins the story, known only to the GM for now.
NPC · Werewolf · Stamina 3/3 · Wounds 0/3','','','[["character", "#ee962452a3", null, {"id": "#ee962452a3", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "backstory": "", "heritage": "", "bond": "", "attribute": "", "flaw": "", "skills": [], "traits": [], "maneuvers": [], "equipped": [], "stamina": 3, "max_stamina": 3, "wounds": [], "wound_slots": 3, "state": "standing", "defences": 0}]]',0);
INSERT INTO "journal" VALUES(18,'#67a3c289b5',1.79787278856930088995e+09,12,'ana',0,0,'**Ilse** gains **Chalk +1**.
> From the quay','','','[["character", "#2ce6c6abbe", {"owner": "12", "items": []}, {"owner": "12", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}]}]]',0);
INSERT INTO "journal" VALUES(19,'#67a3c289b5',1.79787278857272481919e+09,11,'gm',1,1,'**gm** notes in atomic-d6-2024:
> The Thug is a Werewolf','','',NULL,0);
INSERT INTO "journal" VALUES(20,'#67a3c289b5',1.79787278857608413696e+09,11,'gm',1,0,'**Turn order** · Beat 1
▶ **Thug**
○ Ilse
-# Thug: an NPC, so no roll
-# Ilse: Middling 2 · Atomic D6 5 · Failure with a Boon, behind the NPCs
**Thug** is up.','Whom does **Thug** attack?','2/6 5/6','[["record", "order", {"fighters": [], "turn": ""}, {"fighters": [{"sheet": "#ee962452a3", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#2ce6c6abbe", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "turn": "#278d347398"}]]',0);
INSERT INTO "journal" VALUES(21,'#67a3c289b5',1.7978727885825242996e+09,12,'ana',0,0,'**Ilse** takes a hit.
Stamina 2/3 · Wounds 0/3','','','[["character", "#2ce6c6abbe", {"owner": "12", "stamina": 3}, {"owner": "12", "stamina": 2}]]',0);
INSERT INTO "journal" VALUES(22,'#987f44bdc1',1.79787278859491825105e+09,11,'gm',0,0,'**axiom** begins: Axiom, with <@11> as GM.
Next, everyone makes a character.','','',NULL,0);
INSERT INTO "journal" VALUES(23,'#987f44bdc1',1.79787278860737276082e+09,12,'ana',0,0,'**Ilse** joins the story, played by <@12>.
Ferry guard · Strain 0/4 · Axiom Points 3 · Power Level 0 · Wealth 2','','','[["character", "#651634ecb3", null, {"id": "#651634ecb3", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [], "attributes": [2, 1, 0, -1], "power": 0, "wealth": 2, "points": 3, "slots": 4, "health": {"strain": 0, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}, "traits": [], "earned_talents": 0, "earned_skillsets": 0, "upgrades": 0, "conviction": "", "flaw": "", "relationship": "", "gear": [], "npc_type": null, "specials": []}], ["record", "seats", {"active": {}}, {"active": {"12": "#651634ecb3"}}]]',0);
INSERT INTO "journal" VALUES(24,'#987f44bdc1',1.797872788615637064e+09,11,'gm',1,1,'**Thug** joins the story, known only to the GM for now.
NPC · Werewolf · Strain 0/4 · Power Level 0 · Wealth 2','','','[["character", "#6aff8f492f", null, {"id": "#6aff8f492f", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "attributes": [2, 1, 0, -1], "power": 0, "wealth": 2, "points": 3, "slots": 4, "health": {"strain": 0, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}, "traits": [], "earned_talents": 0, "earned_skillsets": 0, "upgrades": 0, "conviction": "", "flaw": "", "relationship": "", "gear": [], "npc_type": null, "specials": []}]]',0);
INSERT INTO "journal" VALUES(25,'#987f44bdc1',1.79787278862390685076e+09,12,'ana',0,0,'**Ilse** gains **Chalk +1**.
> From the quay','','','[["character", "#651634ecb3", {"owner": "12", "items": []}, {"owner": "12", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}]}]]',0);
INSERT INTO "journal" VALUES(26,'#987f44bdc1',1.79787278862944793701e+09,11,'gm',1,1,'**gm** notes in axiom:
> The Thug is a Werewolf','','',NULL,0);
INSERT INTO "journal" VALUES(27,'#987f44bdc1',1.7978727886339876652e+09,11,'gm',1,0,'**Turn order** · Beat 1
▶ **Thug** · Immediate
○ Ilse · Immediate
-# Zones: Immediate – Short – Far
-# Thug: Agility 4 1 · Total 6
-# Ilse: Agility 3 1 · Total 5
**Thug** is up.','','1/6 3/6 1/6 4/6','[["record", "order", {"fighters": [], "zones": [], "turn": ""}, {"fighters": [{"sheet": "#6aff8f492f", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#651634ecb3", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "zones": [{"name": "Immediate"}, {"name": "Short"}, {"name": "Far"}], "turn": "#1b55b20290"}]]',0);
INSERT INTO "journal" VALUES(28,'#987f44bdc1',1.79787278864854240412e+09,12,'ana',0,0,'**Ilse** takes 2 Strain · Strain 2/4','','','[["character", "#651634ecb3", {"owner": "12", "health": {"strain": 0, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}}, {"owner": "12", "health": {"strain": 2, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}}]]',0);
INSERT INTO "journal" VALUES(29,'#ea1b943fba',1.79787278866199326512e+09,11,'gm',0,0,'**simple-d6** begins: Simple D6, with <@11> as GM.
Next, everyone makes a character.','','',NULL,0);
INSERT INTO "journal" VALUES(30,'#ea1b943fba',1.7978727886833465099e+09,12,'ana',0,0,'**Ilse** joins the story, played by <@12>.
Ferry guard · Combat HP 5/5, Def 1 · Social HP 5/5, Def 1','','','[["character", "#79159bf417", null, {"id": "#79159bf417", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [], "tracks": [{"name": "Combat", "hp": 5, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}], "moved_hp": false, "traits": [], "powers": [], "effects": [], "gear": [], "xp": 0, "wealth": 1, "income": 0, "fate": 1, "karma": 0, "training": 0, "fixed_dos": null, "initiative": null, "rested": false, "seat": null, "crowd": null, "troop": null}], ["record", "seats", {"active": {}}, {"active": {"12": "#79159bf417"}}]]',0);
INSERT INTO "journal" VALUES(31,'#ea1b943fba',1.79787278869320940968e+09,11,'gm',1,1,'**Thug** joins the story, known only to the GM for now.
NPC · Werewolf · Combat HP 5/5, Def 1 · Social HP 5/5, Def 1','','','[["character", "#b024fa8c74", null, {"id": "#b024fa8c74", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "tracks": [{"name": "Combat", "hp": 5, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}], "moved_hp": false, "traits": [], "powers": [], "effects": [], "gear": [], "xp": 0, "wealth": 1, "income": 0, "fate": 0, "karma": 0, "training": 0, "fixed_dos": null, "initiative": null, "rested": false, "seat": null, "crowd": null, "troop": null}]]',0);
INSERT INTO "journal" VALUES(32,'#ea1b943fba',1.79787278869877243043e+09,12,'ana',0,0,'**Ilse** gains **Chalk +1**.
> From the quay','','','[["character", "#79159bf417", {"owner": "12", "items": []}, {"owner": "12", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}]}]]',0);
INSERT INTO "journal" VALUES(33,'#ea1b943fba',1.79787278870398283003e+09,11,'gm',1,1,'**gm** notes in simple-d6:
> The Thug is a Werewolf','','',NULL,0);
INSERT INTO "journal" VALUES(34,'#ea1b943fba',1.79787278870811605448e+09,11,'gm',1,0,'**Turn order** · Beat 1
▶ **Ilse**
▶ **Thug** · together with the one above
-# Ilse: 4 · Result 4
-# Thug: 4 · Result 4
**Ilse** and **Thug** are up. <@12>','','4/6 4/6','[["character", "#79159bf417", {"owner": "12", "initiative": null}, {"owner": "12", "initiative": 4}], ["character", "#b024fa8c74", {"owner": null, "initiative": null}, {"owner": null, "initiative": 4}], ["record", "order", {"fighters": [], "turn": ""}, {"fighters": [{"sheet": "#79159bf417", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#b024fa8c74", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": true}], "turn": "#62a9386dff"}]]',0);
INSERT INTO "journal" VALUES(35,'#ea1b943fba',1.79787278871585202216e+09,12,'ana',0,0,'**Ilse** takes 2 · Combat HP 3/5','','','[["character", "#79159bf417", {"owner": "12", "tracks": [{"name": "Combat", "hp": 5, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}]}, {"owner": "12", "tracks": [{"name": "Combat", "hp": 3, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}]}]]',0);
CREATE TABLE members (
	campaign_id TEXT NOT NULL, 
	user_id BIGINT NOT NULL, 
	acted BOOLEAN NOT NULL, 
	chosen_at FLOAT, 
	CONSTRAINT pk_members PRIMARY KEY (campaign_id, user_id), 
	CONSTRAINT fk_members_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "members" VALUES('#797f72d643',11,1,NULL);
INSERT INTO "members" VALUES('#797f72d643',12,1,NULL);
INSERT INTO "members" VALUES('#9eea327b18',11,1,NULL);
INSERT INTO "members" VALUES('#9eea327b18',12,1,NULL);
INSERT INTO "members" VALUES('#67a3c289b5',11,1,NULL);
INSERT INTO "members" VALUES('#67a3c289b5',12,1,NULL);
INSERT INTO "members" VALUES('#987f44bdc1',11,1,NULL);
INSERT INTO "members" VALUES('#987f44bdc1',12,1,NULL);
INSERT INTO "members" VALUES('#ea1b943fba',11,1,NULL);
INSERT INTO "members" VALUES('#ea1b943fba',12,1,NULL);
CREATE TABLE realms (
	id BIGINT NOT NULL, 
	solo BOOLEAN NOT NULL, 
	revision BIGINT NOT NULL, 
	removed_at FLOAT, 
	CONSTRAINT pk_realms PRIMARY KEY (id)
);
INSERT INTO "realms" VALUES(100,0,30,NULL);
CREATE TABLE records (
	campaign_id TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	format INTEGER NOT NULL, 
	data JSON NOT NULL, 
	CONSTRAINT pk_records PRIMARY KEY (campaign_id, "key"), 
	CONSTRAINT fk_records_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "records" VALUES('#797f72d643','charter',1,'{"name": "atomic-d6", "gms": ["11"], "rules": {}}');
INSERT INTO "records" VALUES('#797f72d643','seats',1,'{"active": {"12": "#65c0d75ccf"}}');
INSERT INTO "records" VALUES('#797f72d643','order',1,'{"fighters": [{"sheet": "#65c0d75ccf", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#33481a8941", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "zones": [], "turn": "#ce75fe9e5a"}');
INSERT INTO "records" VALUES('#797f72d643','spotlight',1,'{"seen": ["#33481a8941"]}');
INSERT INTO "records" VALUES('#9eea327b18','charter',1,'{"name": "atomic-d20", "gms": ["11"], "rules": {}}');
INSERT INTO "records" VALUES('#9eea327b18','seats',1,'{"active": {"12": "#0e0abb4c62"}}');
INSERT INTO "records" VALUES('#9eea327b18','order',1,'{"fighters": [{"sheet": "#0e0abb4c62", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#a0775b255a", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "zones": [], "turn": "#19aa576699"}');
INSERT INTO "records" VALUES('#9eea327b18','spotlight',1,'{"seen": ["#a0775b255a"]}');
INSERT INTO "records" VALUES('#67a3c289b5','charter',1,'{"name": "atomic-d6-2024", "gms": ["11"], "rules": {}}');
INSERT INTO "records" VALUES('#67a3c289b5','seats',1,'{"active": {"12": "#2ce6c6abbe"}}');
INSERT INTO "records" VALUES('#67a3c289b5','order',1,'{"fighters": [{"sheet": "#ee962452a3", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#2ce6c6abbe", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "zones": [], "turn": "#278d347398"}');
INSERT INTO "records" VALUES('#67a3c289b5','spotlight',1,'{"seen": ["#ee962452a3"]}');
INSERT INTO "records" VALUES('#987f44bdc1','charter',1,'{"name": "axiom", "gms": ["11"], "rules": {}}');
INSERT INTO "records" VALUES('#987f44bdc1','seats',1,'{"active": {"12": "#651634ecb3"}}');
INSERT INTO "records" VALUES('#987f44bdc1','order',1,'{"fighters": [{"sheet": "#6aff8f492f", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#651634ecb3", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": false, "tied": false}], "zones": [{"name": "Immediate"}, {"name": "Short"}, {"name": "Far"}], "turn": "#1b55b20290"}');
INSERT INTO "records" VALUES('#987f44bdc1','spotlight',1,'{"seen": ["#6aff8f492f"]}');
INSERT INTO "records" VALUES('#ea1b943fba','charter',1,'{"name": "simple-d6", "gms": ["11"], "rules": {}}');
INSERT INTO "records" VALUES('#ea1b943fba','seats',1,'{"active": {"12": "#79159bf417"}}');
INSERT INTO "records" VALUES('#ea1b943fba','order',1,'{"fighters": [{"sheet": "#79159bf417", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": false}, {"sheet": "#b024fa8c74", "zone": 0, "speed": 1, "moved": 0, "acted": false, "acting": true, "tied": true}], "zones": [], "turn": "#62a9386dff"}');
INSERT INTO "records" VALUES('#ea1b943fba','spotlight',1,'{"seen": ["#b024fa8c74"]}');
CREATE TABLE sheets (
	campaign_id TEXT NOT NULL, 
	id TEXT NOT NULL, 
	shelf TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	owner_id BIGINT, 
	name_key TEXT NOT NULL, 
	format INTEGER NOT NULL, 
	data JSON NOT NULL, 
	CONSTRAINT pk_sheets PRIMARY KEY (campaign_id, id), 
	CONSTRAINT uq_sheets_campaign_id_shelf_name_key UNIQUE (campaign_id, shelf, name_key), 
	CONSTRAINT ck_sheets_players_have_owners CHECK (kind <> 'player' OR owner_id IS NOT NULL), 
	CONSTRAINT fk_sheets_campaign_id FOREIGN KEY(campaign_id) REFERENCES campaigns (id) ON DELETE CASCADE
);
INSERT INTO "sheets" VALUES('#797f72d643','#33481a8941','character','npc',NULL,'thug',1,'{"id": "#33481a8941", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "bonus": "2", "wealth": "2", "tech": 2, "description": "", "aspects": [], "feats": [{"name": "Notice", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Resolve", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Endure", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Parry", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Block", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Conceal", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Dodge", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Interrogate", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Shoot", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Melee", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}], "stamina": 3, "max_stamina": 3, "mana": 3, "max_mana": 3, "wound_slots": 3, "wounds": [], "life": "alive", "cause": "body", "spells": [], "paradoxes": [], "sustaining": null, "inspirations": [], "surge": false, "flashbacks": 0, "rested": []}');
INSERT INTO "sheets" VALUES('#797f72d643','#65c0d75ccf','character','player',12,'ilse',1,'{"id": "#65c0d75ccf", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}], "bonus": "2", "wealth": "2", "tech": 2, "description": "", "aspects": [], "feats": [{"name": "Notice", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Resolve", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Endure", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Parry", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Block", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Conceal", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Dodge", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Interrogate", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Shoot", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}, {"name": "Melee", "relation": "unrelated", "aspect": "", "malus": false, "malus_from": "", "bonus": "0"}], "stamina": 2, "max_stamina": 3, "mana": 3, "max_mana": 3, "wound_slots": 3, "wounds": [], "life": "alive", "cause": "body", "spells": [], "paradoxes": [], "sustaining": null, "inspirations": [], "surge": false, "flashbacks": 0, "rested": []}');
INSERT INTO "sheets" VALUES('#9eea327b18','#a0775b255a','character','npc',NULL,'thug',1,'{"id": "#a0775b255a", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "lineage": "", "expertise": "", "concept_bonus": 1, "lineage_bonus": 0, "expertise_bonus": 0, "saves": {}, "aspects": [], "gear": [], "practiced": [], "practiced_today": false, "paradoxes": [], "boons": [], "stamina": 1, "max_stamina": 1, "hearts": 3, "max_hearts": 3, "brains": 3, "max_brains": 3, "wounds": [], "life": "conscious", "breath": 0}');
INSERT INTO "sheets" VALUES('#9eea327b18','#0e0abb4c62','character','player',12,'ilse',1,'{"id": "#0e0abb4c62", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}], "lineage": "", "expertise": "", "concept_bonus": 1, "lineage_bonus": 0, "expertise_bonus": 0, "saves": {}, "aspects": [], "gear": [], "practiced": [], "practiced_today": false, "paradoxes": [], "boons": [], "stamina": 0, "max_stamina": 1, "hearts": 3, "max_hearts": 3, "brains": 3, "max_brains": 3, "wounds": [], "life": "conscious", "breath": 0}');
INSERT INTO "sheets" VALUES('#67a3c289b5','#ee962452a3','character','npc',NULL,'thug',1,'{"id": "#ee962452a3", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "backstory": "", "heritage": "", "bond": "", "attribute": "", "flaw": "", "skills": [], "traits": [], "maneuvers": [], "equipped": [], "stamina": 3, "max_stamina": 3, "wounds": [], "wound_slots": 3, "state": "standing", "defences": 0}');
INSERT INTO "sheets" VALUES('#67a3c289b5','#2ce6c6abbe','character','player',12,'ilse',1,'{"id": "#2ce6c6abbe", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}], "backstory": "", "heritage": "", "bond": "", "attribute": "", "flaw": "", "skills": [], "traits": [], "maneuvers": [], "equipped": [], "stamina": 2, "max_stamina": 3, "wounds": [], "wound_slots": 3, "state": "standing", "defences": 0}');
INSERT INTO "sheets" VALUES('#987f44bdc1','#6aff8f492f','character','npc',NULL,'thug',1,'{"id": "#6aff8f492f", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "attributes": [2, 1, 0, -1], "power": 0, "wealth": 2, "points": 3, "slots": 4, "health": {"strain": 0, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}, "traits": [], "earned_talents": 0, "earned_skillsets": 0, "upgrades": 0, "conviction": "", "flaw": "", "relationship": "", "gear": [], "npc_type": null, "specials": []}');
INSERT INTO "sheets" VALUES('#987f44bdc1','#651634ecb3','character','player',12,'ilse',1,'{"id": "#651634ecb3", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}], "attributes": [2, 1, 0, -1], "power": 0, "wealth": 2, "points": 3, "slots": 4, "health": {"strain": 2, "scars": 0, "incapacitated": false, "removed": false, "conditions": []}, "traits": [], "earned_talents": 0, "earned_skillsets": 0, "upgrades": 0, "conviction": "", "flaw": "", "relationship": "", "gear": [], "npc_type": null, "specials": []}');
INSERT INTO "sheets" VALUES('#ea1b943fba','#b024fa8c74','character','npc',NULL,'thug',1,'{"id": "#b024fa8c74", "name": "Thug", "kind": "npc", "owner": null, "concept": "Werewolf", "items": [], "tracks": [{"name": "Combat", "hp": 5, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}], "moved_hp": false, "traits": [], "powers": [], "effects": [], "gear": [], "xp": 0, "wealth": 1, "income": 0, "fate": 0, "karma": 0, "training": 0, "fixed_dos": null, "initiative": 4, "rested": false, "seat": null, "crowd": null, "troop": null}');
INSERT INTO "sheets" VALUES('#ea1b943fba','#79159bf417','character','player',12,'ilse',1,'{"id": "#79159bf417", "name": "Ilse", "kind": "player", "owner": "12", "concept": "Ferry guard", "items": [{"name": "Chalk +1", "description": "From the quay", "count": 1}], "tracks": [{"name": "Combat", "hp": 3, "most": 5, "defense": 1, "gritted": false}, {"name": "Social", "hp": 5, "most": 5, "defense": 1, "gritted": false}], "moved_hp": false, "traits": [], "powers": [], "effects": [], "gear": [], "xp": 0, "wealth": 1, "income": 0, "fate": 1, "karma": 0, "training": 0, "fixed_dos": null, "initiative": 4, "rested": false, "seat": null, "crowd": null, "troop": null}');
CREATE INDEX ix_channels_campaign_id ON channels (campaign_id);
CREATE INDEX ix_members_user_id ON members (user_id);
CREATE INDEX ix_sheets_owner_id ON sheets (owner_id);
CREATE INDEX ix_journal_campaign_id_id ON journal (campaign_id, id);
CREATE INDEX ix_journal_undoable ON journal (campaign_id, id) WHERE changes IS NOT NULL;
CREATE INDEX ix_controls_user_id ON controls (user_id);
CREATE INDEX ix_controls_campaign_id ON controls (campaign_id);
CREATE INDEX ix_controls_realm_id ON controls (realm_id);
CREATE INDEX ix_claims_campaign_id ON claims (campaign_id);
COMMIT;
