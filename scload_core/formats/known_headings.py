"""The headings that terminals and lines give their columns, by role."""

# If two columns match a role, the one with the role's own name wins, then the earlier heading here.
HEADINGS = {
    "container": "unit nbr, container no, container number, container nbr, container id, contid, "
    "cont no, cntr no, cntr nbr, ctr no, ctn no, containernum, unit no, unit id, unit number, "
    "equipment id, equipment no, equipment number, cntr, iyccntrno, 컨테이너 번호, 컨테이너, "
    "컨테이너 no, 컨번호, 箱号, 集装箱号, unit, serial number",
    "position": "yard position, yard location, yard slot, yard loc, yard pos, yd loc, yd pos, "
    "current position, current location, location, slot, pos, iycylocation, 장치 위치, 야드 위치, "
    "장치장 위치, 위치, 场箱位, 堆场位置, 箱位",
    "block": "yard block, yd block, block name, block id, block no, blk, 블록, 블럭, 야드 블록, "
    "箱区",
    "bay": "yard bay, yd bay, bay no, bay number, 베이, 야드 베이, 贝位, 贝",
    "row": "yard row, yd row, row no, 야드 로우, 로우, 열, 행, 排",
    "tier": "yard tier, yd tier, tier no, level, 야드 티어, 티어, 단, 단수, 층, 层",
    "group": "container group, group name, 그룹, 그룹명, 组",
    "quantity": "qty, count, containers, number of containers, units, 수량, 개수, 数量",
    "pod": "port of discharge, discharge port, disch port, unit pod, pod code, pod1, dport, "
    "양하항, 양하 항구, 양하지, 양륙항, 卸货港, 卸港, port, iycportcd, dstport, destination port, "
    "도착항, 목적항",
    "pol": "port of loading, load port, loading port, unit pol, pol code, 선적항, 적하항, 装货港, "
    "装港",
    "size": "length, len, unit length, container size, cntr size, sz, feet, iyccszcsizecd, "
    "사이즈, 크기, 규격, 컨테이너 사이즈, 컨테이너 크기, 컨테이너 규격, 尺寸",
    "type": "container type, cntr type, tp, ctypecd, iycctypecd, equipment type, 타입, 유형, "
    "종류, 형식, 컨테이너 타입, 컨테이너 유형, 컨테이너 종류, 箱型, kind",
    "iso_code": "type iso, unit type iso, container iso, iso, iso type, iso size type, "
    "conttypesizeid, size type, type size, sztp, tpsz, stif code, equipment iso, iso 코드, "
    "iso 타입, 규격 코드, 사이즈 타입, 尺寸箱型, 箱型尺寸",
    "vgm": "vgm weight, vgm wt, weight vgm, verified gross mass, vgm 중량, 검증 총중량",
    "weight": "gross weight, gross wt, gross mass, gross, wt, wgt, iycweight, 총중량, 중량, 무게, "
    "container weight, unit weight, planned weight, plan weight, 계획 중량, 计划重量, cntr wgt, "
    "컨테이너 중량, 毛重, 重量, 箱重, g/w, gwt, total weight, weight in, gewicht, bruttogewicht, "
    "peso, peso bruto, poids, poids brut",
    "weight_unit": "weight uom, wt unit, wt uom, wgt unit, gross weight unit, 중량 단위, 重量单位",
    "vessel": "o/b actual visit, unit o/b actual visit, carrier out, vessel out, o/b visit, "
    "outbound visit, o/b carrier, outbound carrier, outbound vessel, vessel visit, vessel name, "
    "out vessel, out carrier, o/b vessel, dep carrier, departure vessel, export vessel, "
    "loading vessel, vessel code, ship, vsl, 모선, 모선명, 선명, 선박, 선박명, 모선 항차, 船名",
    "voyage": "outbound voyage, o/b voyage, voyage no, voy, voy no, iycvoyid, 항차, 航次",
    "category": "unit category, import export, 수출입 구분, 수출입, 进出口",
    "crane": "quay crane, qc, qc no, crane no, crane id, crane name, sts, gc, gc no, 크레인, "
    "안벽 크레인, 장비 번호, 岸桥, 桥吊",
    "sequence": "seq, seq no, sequence no, step, subtour, order, 순서, 순번, 작업 순서, 顺序",
    "move": "move no, move number, move order, move seq, load order, 적재 순서, 선적 순서",
    "hatch": "hatch no, hatch id, vhtid, 해치, 舱号",
    "cell": "ship cell, stowage cell, stowage position, stowage, stow position, stow, "
    "cell position, slot position, stow cell, stowage location, vessel position, vessel slot, 셀, "
    "본선 위치, 선적 위치, 적재 위치, 船箱位",
    "ship_bay": "vessel bay, vbybayid, 본선 베이",
    "ship_row": "vessel row, vrwrowno, 본선 로우",
    "ship_tier": "vessel tier, vtrtierno, 본선 티어",
    "direction": "lduld, load discharge, l/d, move kind, move type, 양적하, 양적하 구분, 装卸",
    "empty": "full empty, empty full, f/e, e/f, full or empty, full mt, f/m, frght kind, "
    "freight kind, unit frght kind, is empty, empty flag, mt, mty, full, is full, laden, "
    "laden empty, load status, fe status, fe ind, 적공, 공적, 적공 구분, 공컨, 공컨 여부, "
    "풀 엠티, 空重, 重空, 空重状态, 空重标志, 空箱, mt full, fcl mty, l/e, "
    "full empty indicator",
    "height": "container height, cntr height, unit height, hgt, ht, high cube, is high cube, hc, "
    "높이, 컨테이너 높이, 하이큐빅, 箱高, 高度",
    "reefer": "live reefer, reefer flag, is reefer, rf, rf flag, reefer live, active reefer, "
    "operating reefer, requires power, reqs power, power, iycreffg, 냉동, 냉동 여부, 리퍼, 冷藏, "
    "冷藏箱, 冷藏标志, 冷箱, rfr, reefer status, reefer plug, unit reqs power",
    "temperature": "temp, tmp, reefer temp, reefer temperature, set temp, set temperature, "
    "set point, temp setting, temp required, temp reqd, required temp, rf temp, 온도, 설정 온도, "
    "냉동 온도, 温度, 设定温度, 冷藏温度",
    "temperature_unit": "temp unit, temp uom, temperature uom, temp scale, 온도 단위, 温度单位",
    "imdg_class": "imdg, imo class, imo, imco, dg class, hazard class, haz class, imdg code, "
    "imo code, hazard imdg classes, iycdngfg, 위험물 등급, 위험물 클래스, imdg 등급, 危险品类别, "
    "危险品等级, 危类, 危险等级",
    "un_number": "un no, un, un nbr, un nr, un code, undg, undg no, hazard un numbers, un 번호, "
    "유엔 번호, 联合国编号, un 编号, un 号, 危规号",
    "dangerous": "dg, dgs, dg flag, dangerous goods, hazardous, hazard, hazards, haz, hazmat, "
    "is hazardous, 위험물, 위험물 여부, 危险品, 危品, 危险品标志",
    "oversize": "oog, out of gauge, is oog, oog flag, over dimension, overheight, overwidth, "
    "overlength, oh, ow, ol, ovh, owl, owr, olf, ola, olb, over top, over left, over right, "
    "over front, over back, awkward, 규격 초과, 초과 규격, 장척, 超限, 超限箱, 超高, 超宽, 超长, "
    "左超, 右超, 前超, 后超, over h, over w, over l, o/d, odc",
    "bundle": "bundled, bundles, is bundle, bundled units, attached units, attached equipment, "
    "bundle id, bundle no, bundle parent, bundle master, bundled with, 번들, 묶음, 捆绑, 打捆",
    "operator": "line op, line operator, unit line op, container operator, opr, line, "
    "shipping line, operator code, 선사, 선사 코드, 운영 선사, 箱主, 持箱人, 船公司, 箱公司",
    "stowage_code": "stow code, stowage codes, special stow, stow instruction, "
    "stowage instruction, handling code, handling, block stow, 적재 코드, 적부 코드, 특수 적재, "
    "积载代码, 配载代码, 积载要求",
    "weight_min": "min weight, minimum weight, weight from, min wt, wt min, 최소 중량, 중량 하한, "
    "最小重量, 重量下限",
    "weight_max": "max weight, maximum weight, weight to, max wt, wt max, 최대 중량, 중량 상한, "
    "最大重量, 重量上限",
    "weight_class": "weight range, weight group, wt class, 중량 등급, 중량 구분, 重量等级, 重量级",
    "not_before": "earliest start, 가장 이른 시각, 最早时间",
    "start_block": "시작 블록, 출발 블록",
    "start_bay": "시작 베이, 출발 베이",
    "finish_block": "end block, final block, 종료 블록",
    "finish_bay": "end bay, final bay, 종료 베이",
    "x": "x 좌표",
    "y": "y 좌표",
    "bays": "number of bays, bay count, 베이 수",
    "bay_pitch": "pitch, bay spacing, 베이 간격",
    "from_block": "기점 블록",
    "from_bay": "기점 베이",
    "to_block": "종점 블록, 도착 블록",
    "to_bay": "종점 베이, 도착 베이",
    "metres": "meters, distance, 거리",
}
